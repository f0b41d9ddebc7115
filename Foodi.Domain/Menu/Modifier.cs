using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

internal sealed record ModifierDetails(
    string Name,
    decimal Price,
    IReadOnlyList<RecipeLine> Recipe,
    string? Group = null,
    int? Id = null);

/// <summary>A change to a dish that a guest may ask for: extra cheese, no onion, a size.</summary>
internal sealed class Modifier
{
    private readonly List<RecipeLine> recipe = [];

    public int Id { get; private set; }

    public int Position { get; private set; }

    public string Name { get; private set; } = "";

    /// <summary>Of the modifiers in one group, such as the sizes, a portion has at most one.</summary>
    public string? Group { get; private set; }

    /// <summary>Added to the dish's price. It may be negative.</summary>
    public decimal Price { get; private set; }

    public IReadOnlyCollection<RecipeLine> Recipe => recipe;

    public void Edit(int position, ModifierDetails details)
    {
        (Position, Name, Price, Group) = (position, details.Name, details.Price, details.Group);
        recipe.Clear();
        recipe.AddRange(details.Recipe);
    }
}

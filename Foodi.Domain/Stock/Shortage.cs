namespace Foodi.Domain.Stock;

/// <summary>How many of one dish the short ingredient would cover, if it all went to that dish.</summary>
public sealed record PossiblePortions(int ProductId, string Name, long Portions);

public sealed record Shortage(
    int IngredientId,
    string Sku,
    string Name,
    Quantity Needed,
    Quantity Available,
    Unit Unit,
    IReadOnlyList<PossiblePortions> Possible)
{
    internal static Shortage Of(Ingredient ingredient, Quantity needed, IEnumerable<PossiblePortions> possible) =>
        new(ingredient.Id, ingredient.Sku, ingredient.Name, needed, ingredient.OnHand, ingredient.Unit, [.. possible]);

    internal string Describe() => $"{Name}: {Needed.Describe(Unit)} needed, {Available.Describe(Unit)} in stock.";
}

internal sealed record InsufficientStock(IReadOnlyList<Shortage> Shortages) : Conflict(
    "insufficient_stock",
    $"There is not enough stock. {string.Join(" ", Shortages.Select(shortage => shortage.Describe()))}");

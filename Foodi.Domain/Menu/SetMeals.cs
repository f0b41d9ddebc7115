using Foodi.Domain.Stock;

namespace Foodi.Domain.Menu;

/// <summary>The rules between a restaurant's set meals and the dishes in them.</summary>
/// <param name="dishes">At least every set meal, and the dishes that are about to go into one.</param>
internal sealed class SetMeals(IReadOnlyDictionary<int, Product> dishes)
{
    private readonly RecipeNesting nesting =
        new("Set meals", dishes.Keys, id => dishes.GetValueOrDefault(id)?.PartIds ?? [], id => dishes[id].Name);

    /// <param name="id">Null for a new dish.</param>
    public Conflict? ObjectionToParts(int? id, ProductDetails dish) => nesting.ObjectionTo(id, dish.PartIds());

    /// <summary>No set meal that is on the menu has a dish that is not.</summary>
    public Conflict? ObjectionToRetired(int id, ProductDetails dish)
    {
        var isRetired = dish.Status == ProductStatus.Retired;
        var others = (isRetired ? nesting.UsersOf(id) : dish.PartIds()).Select(other => dishes[other]);
        var names =
            string.Join(", ", others.Where(other => other.Status != dish.Status).Select(other => other.Name).Order());
        return names == "" ? null
            : isRetired ? new Conflict("product_in_use", $"{dish.Name} is still part of {names}.", "status")
            : new Conflict("product_in_use", $"{dish.Name} has {names}, which is retired.", "status");
    }

    /// <summary>Takes in a dish after it has changed.</summary>
    public void Note(int id) => nesting.Note(id);
}

using Foodi.Domain.Menu;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>Compares recipes as a file has them, and says what is in one.</summary>
internal static class RecipeWording
{
    public static bool Same(IEnumerable<RecipeLine> one, IEnumerable<RecipeLine> other) =>
        one.Select(AsWritten).ToHashSet().SetEquals(other.Select(AsWritten));

    public static bool Same(IReadOnlyList<ModifierDetails> one, IReadOnlyList<ModifierDetails> other) =>
        one.Count == other.Count && one.Zip(other, Same).All(isSame => isSame);

    public static string Describe(IEnumerable<RecipeLine> recipe, Pantry pantry) =>
        string.Join(", ", recipe.Select(line => $"{line.Amount.Describe(line.Unit)} {pantry[line.IngredientId].Name}"));

    public static string Describe(ProductDetails dish, Pantry pantry) =>
        (Describe(dish.Recipe, pantry), dish.Parts.Count) switch
        {
            ("", 0) => "no recipe",
            (var ingredients, 0) => ingredients,
            (var ingredients, var parts) =>
                $"a set meal of {parts} dish{(parts == 1 ? "" : "es")}, {ingredients}".TrimEnd(',', ' '),
        };

    private static bool Same(ModifierDetails one, ModifierDetails other) =>
        (one.Name, one.Price, one.Scale) == (other.Name, other.Price, other.Scale)
        && string.Equals(one.Group, other.Group, StringComparison.OrdinalIgnoreCase)
        && one.Removes.SequenceEqual(other.Removes)
        && one.Parts.SequenceEqual(other.Parts)
        && Same(one.Recipe, other.Recipe);

    private static (int, decimal, Unit, decimal?) AsWritten(RecipeLine line) =>
        (line.IngredientId, line.Amount.In(line.Unit), line.Unit, line.YieldPercent);
}

using Foodi.Domain.Stock;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Menu;

/// <summary>A recipe as it is being typed.</summary>
public sealed class RecipeForm
{
    internal RecipeForm(IEnumerable<RecipeLineSummary> saved) => Lines =
    [
        .. saved.Select(line =>
            new Line { IngredientId = line.IngredientId, Amount = line.Amount.In(line.Unit).AsTyped(), Unit = line.Unit }),
    ];

    internal List<Line> Lines { get; }

    internal void Keep(DraftFields draft) => draft.Rows("recipe", Lines, () => new Line(), (line, row) =>
    {
        line.IngredientId = row.Number("ingredient", line.IngredientId);
        line.Amount = row.Text("amount", line.Amount);
        line.Unit = Unit.Find(row.Text("unit", line.Unit?.Symbol ?? ""));
    });

    /// <summary>A last line that was added and never filled in is no mistake, and is left out.</summary>
    internal List<RecipeLineFields?> Read(FieldErrors errors, string field) =>
    [
        .. Lines
            .SkipLast(Lines is [.., { IngredientId: null, Amount: "" }] ? 1 : 0)
            .Select((line, i) => new RecipeLineFields(
                line.IngredientId,
                errors.Typed($"{field}[{i}].quantity", line.Amount),
                line.Unit?.Symbol)),
    ];

    internal sealed class Line
    {
        public int? IngredientId { get; set; }

        public string Amount { get; set; } = "";

        public Unit? Unit { get; set; }

        // Stock is kept in kilos and litres, but a portion is written in grams and millilitres.
        public void Choose(IngredientSummary ingredient)
        {
            IngredientId = ingredient.Id;
            if (Unit?.Dimension != ingredient.Unit.Dimension)
            {
                Unit = ingredient.Unit.IsMetric
                    ? ingredient.Unit.Compatible.First(unit => unit.Size == 1)
                    : ingredient.Unit;
            }
        }
    }
}

using Foodi.Domain.Menu;
using Foodi.Domain.Stock;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Menu;

/// <summary>A recipe as it is being typed.</summary>
public sealed class RecipeForm
{
    internal RecipeForm(
        IEnumerable<RecipeLineSummary> saved,
        IEnumerable<PartSummary> parts,
        params IEnumerable<int> removed) => Lines =
    [
        .. saved.Select(line => new Line
        {
            IngredientId = line.IngredientId,
            Amount = line.Amount.In(line.Unit).AsTyped(),
            Unit = line.Unit.Symbol,
            Yield = line.YieldPercent?.AsTyped() ?? "",
        }),
        .. parts.Select(part => new Line { ProductId = part.ProductId, Amount = part.Quantity.AsTyped() }),
        .. removed.Select(id => new Line { IngredientId = id, IsRemoval = true }),
    ];

    internal List<Line> Lines { get; }

    internal TypedSearch Search { get; } = new("recipe");

    /// <summary>Errors and costs come numbered by these.</summary>
    internal List<Line> Measured => Lines.FindAll(line => !line.IsRemoval);

    internal List<int> Removed =>
        [.. Lines.Where(line => line.IsRemoval).Select(line => line.IngredientId).OfType<int>()];

    /// <param name="lines">Those that were costed, which may have changed since.</param>
    internal static void ShowCosts(List<Line> lines, DishCosting costing)
    {
        foreach (var (line, cost) in lines.Zip(costing.Lines))
        {
            line.Cost = cost;
        }
    }

    /// <summary>It takes the place of a line for the same ingredient or dish.</summary>
    internal Line Add(RecipePick pick)
    {
        var line = new Line
        {
            IngredientId = pick.Ingredient?.Id,
            ProductId = pick.Dish?.Id,
            Amount = pick.Dish is not null && pick.Amount == "" ? "1" : pick.Amount,
            Unit = (pick.Unit ?? PortionUnit(pick.Ingredient?.Unit))?.Symbol ?? "",
            IsRemoval = pick.IsRemoval,
            TakesFocus = pick is { Amount: "", Dish: null, IsRemoval: false },
        };
        var place =
            Lines.FindIndex(other => (other.IngredientId, other.ProductId) == (line.IngredientId, line.ProductId));
        if (place < 0)
        {
            Lines.Add(line);
        }
        else
        {
            Lines[place] = line;
        }

        return line;
    }

    internal void Keep(DraftFields draft)
    {
        Search.Keep(draft);
        draft.Rows("recipe", Lines, () => new Line(), (line, row) =>
        {
            (line.IngredientId, line.ProductId) =
                (row.Number("ingredient", line.IngredientId), row.Number("dish", line.ProductId));
            (line.Amount, line.Unit) = (row.Text("amount", line.Amount), row.Text("unit", line.Unit));
            (line.Yield, line.IsRemoval) = (row.Text("yield", line.Yield), row.Flag("removal", line.IsRemoval));
        });
    }

    internal List<RecipeLineFields?> Read(FieldErrors errors, string field) =>
    [
        .. Measured.Select((line, i) => new RecipeLineFields(
            line.IngredientId,
            errors.Typed($"{field}[{i}].quantity", line.Amount),
            line.Unit == "" ? null : line.Unit,
            errors.Typed($"{field}[{i}].yield_percent", line.Yield.TrimEnd(' ', '%')),
            line.ProductId)),
    ];

    // Stock is kept in kilos and litres, but a portion is written in grams and millilitres.
    private static Unit? PortionUnit(Unit? own) => own is { IsMetric: true } ? own.Base : own;

    internal sealed class Line
    {
        public int? IngredientId { get; set; }

        public int? ProductId { get; set; }

        public string Amount { get; set; } = "";

        public string Unit { get; set; } = "";

        public string Yield { get; set; } = "";

        /// <summary>It leaves the ingredient out, and has no amount.</summary>
        public bool IsRemoval { get; set; }

        public bool TakesFocus { get; init; }

        public decimal? Cost { get; set; }
    }
}

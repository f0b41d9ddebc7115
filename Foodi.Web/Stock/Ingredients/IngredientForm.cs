using Foodi.Domain.Stock;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Stock.Ingredients;

/// <summary>An ingredient as it is being typed.</summary>
internal sealed class IngredientForm
{
    private readonly IngredientSummary? saved;
    private string untouchedCost = "";
    private int? version;

    public IngredientForm(IngredientSummary? saved)
    {
        this.saved = saved;
        if (saved is not null)
        {
            (Name, Sku, Description, Unit) = (saved.Name, saved.Sku, saved.Description ?? "", saved.Unit);
            FullLevel = saved.FullLevel == Quantity.Zero ? "" : saved.FullLevel.In(Unit).AsTyped();
            ThresholdIsFixed = saved.ThresholdIsFixed;
            Threshold = (ThresholdIsFixed ? saved.Threshold.In(Unit) : saved.ThresholdPercent).AsTyped();
            Cost = untouchedCost = saved.UnitCost.AsTyped();
            (GramsPerPiece, GramsPerMl) =
                (saved.Conversions.GramsPerPiece?.AsTyped() ?? "", saved.Conversions.GramsPerMl?.AsTyped() ?? "");
            (NeverBlocks, version) = (saved.NeverBlocks, saved.Version);
        }
    }

    public string Name { get; set; } = "";

    public string Sku { get; set; } = "";

    public string Description { get; set; } = "";

    public Unit Unit { get; private set; } = Unit.Kilogram;

    public string Opening { get; set; } = "";

    public string FullLevel { get; set; } = "";

    public string Threshold { get; set; } = IngredientDetails.DefaultThresholdPercent.AsTyped();

    public bool ThresholdIsFixed { get; set; }

    public string Cost { get; set; } = "";

    public string GramsPerPiece { get; set; } = "";

    public string GramsPerMl { get; set; } = "";

    public bool NeverBlocks { get; set; }

    public string ThresholdField => ThresholdIsFixed ? "reorder_level" : "threshold_percent";

    public IEnumerable<Unit> Units => saved is { HasMoved: true } ? saved.Unit.Compatible : Unit.All;

    /// <summary>A saved ingredient's figures are converted, so that 20000 g never turns into 20000 kg.</summary>
    public void ChangeUnit(Unit unit)
    {
        if (saved is not null && unit != Unit && unit.Dimension == Unit.Dimension)
        {
            FullLevel = Scaled(FullLevel, Unit.Size, unit.Size, decimals: 6);
            Threshold = ThresholdIsFixed ? Scaled(Threshold, Unit.Size, unit.Size, decimals: 6) : Threshold;
            Cost = Scaled(Cost, unit.Size, Unit.Size, Currency.CostDecimals);
            untouchedCost = Scaled(untouchedCost, unit.Size, Unit.Size, Currency.CostDecimals);
        }

        Unit = unit;
    }

    public void Keep(DraftFields draft)
    {
        (Name, Sku) = (draft.Text("name", Name), draft.Text("sku", Sku));
        (Description, Opening) = (draft.Text("description", Description), draft.Text("opening", Opening));
        (FullLevel, Threshold) = (draft.Text("full level", FullLevel), draft.Text("threshold", Threshold));
        (Cost, untouchedCost) = (draft.Text("cost", Cost), draft.Text("untouched cost", untouchedCost));
        (ThresholdIsFixed, NeverBlocks) = (draft.Flag("fixed", ThresholdIsFixed), draft.Flag("never blocks", NeverBlocks));
        (GramsPerPiece, GramsPerMl) = (draft.Text("per piece", GramsPerPiece), draft.Text("per ml", GramsPerMl));
        (Unit, version) = (Unit.Find(draft.Text("unit", Unit.Symbol)) ?? Unit, draft.Number("version", version));
    }

    public IngredientEdit Read(FieldErrors errors, HashSet<string> takenSkus)
    {
        var threshold = errors.Required(ThresholdField, Threshold);

        // An empty amount says nothing of now, so that an earlier delivery still adds to the stock.
        var opening = saved is null ? errors.Typed("quantity", Opening) : null;
        return new IngredientEdit
        {
            Name = Name,
            Sku = saved is null && string.IsNullOrWhiteSpace(Sku)
                ? Domain.Stock.Sku.Candidates(Name).First(sku => !takenSkus.Contains(sku))
                : Sku,
            Description = Description,
            Unit = Unit.Symbol,
            Quantity = saved is null ? opening ?? 0 : null,
            OpenedAt = opening is null ? null : IngredientFields.Now,
            FullLevel = errors.Typed("full_level", FullLevel),
            ThresholdPercent = ThresholdIsFixed ? null : threshold,
            ReorderLevel = ThresholdIsFixed ? threshold : null,

            // Sent only if changed: a delivery may have moved the average since the form was opened.
            Price = Cost == untouchedCost ? null : errors.Typed("price", Cost) ?? 0,
            GramsPerPiece = errors.Typed(Conversions.PerPiece, GramsPerPiece),
            GramsPerMl = errors.Typed(Conversions.PerMl, GramsPerMl),
            ClearConversions = true,
            NeverBlocks = NeverBlocks,
            Version = version,
        };
    }

    /// <summary>What is unusual about the figures that were changed.</summary>
    public IEnumerable<string?> Doubts()
    {
        var typed = Read(new FieldErrors(), []);
        return saved is null ? [] :
        [
            UnusualEntry.DescribePrice(saved, typed.Price, Unit.Symbol),
            UnusualEntry.Describe(saved, typed.FullLevel, Unit.Symbol),
        ];
    }

    private static string Scaled(string text, decimal times, decimal over, int decimals) =>
        new FieldErrors().Typed("", text) is { } number and > -1e18m and < 1e18m
            ? Math.Round(number * times / over, decimals).AsTyped()
            : text;
}

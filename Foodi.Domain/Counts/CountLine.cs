using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

/// <summary>What was on one shelf at one moment.</summary>
internal sealed class CountLine
{
    /// <param name="enteredIn">A unit's symbol, or "pack".</param>
    public CountLine(Ingredient ingredient, Quantity counted, string enteredIn, Stamp by)
    {
        (IngredientId, AfterSequence, Dimension) = (ingredient.Id, ingredient.MovementCount, ingredient.Unit.Dimension);
        (Counted, EnteredIn) = (counted, enteredIn);
        (CountedBy, CountedAt) = by;
    }

    private CountLine()
    {
    }

    public int IngredientId { get; private set; }

    public Quantity Counted { get; private set; }

    public string EnteredIn { get; private set; } = "";

    public Dimension Dimension { get; private set; }

    public string CountedBy { get; private set; } = "";

    public DateTimeOffset CountedAt { get; private set; }

    /// <summary>The ingredient's last movement when it was counted.</summary>
    public long AfterSequence { get; private set; }

    /// <summary>What confirming it changed. Null before that, and for a line that no longer stood.</summary>
    public Quantity? Variance { get; private set; }

    public decimal? VarianceCost { get; private set; }

    // Of two overlapping counts the later look stands, whichever is confirmed first.
    public bool StillStands(Ingredient ingredient) =>
        ingredient.HoldsStock && ingredient.Unit.Dimension == Dimension && !(ingredient.LastCountedAt > CountedAt);

    /// <summary>Over three times what is ever there, as when grams are typed as kilos.</summary>
    public bool LooksWrongFor(Ingredient ingredient) =>
        Counted.AsPercentOf(ingredient.OnHand > ingredient.FullLevel ? ingredient.OnHand : ingredient.FullLevel) > 300;

    public void Apply(Ingredient ingredient, Quantity movedSince, Stamp by)
    {
        if (StillStands(ingredient))
        {
            var movement = ingredient.Count(Counted, movedSince, CountedAt, reason: null, by);
            (Variance, VarianceCost) = (movement.Amount, movement.Cost);
        }
    }
}

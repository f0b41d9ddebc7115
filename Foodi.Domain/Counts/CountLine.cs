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

    /// <summary>Someone said when it was counted, so typing the line again does not change that.</summary>
    public bool IsTimeGiven { get; private set; }

    /// <summary>The ingredient's last movement when it was counted.</summary>
    public long AfterSequence { get; private set; }

    /// <summary>What confirming it changed. Null before that, and for a line that could not be used.</summary>
    public Quantity? Variance { get; private set; }

    public decimal? VarianceCost { get; private set; }

    /// <summary>The sequence number of the movement that confirming it made, by which its restatements are found.</summary>
    public long? MovementSequence { get; private set; }

    public bool AppliesTo(Ingredient ingredient) => ingredient.HoldsStock && ingredient.Unit.Dimension == Dimension;

    /// <summary>Over three times what is ever there, as when grams are typed as kilos.</summary>
    public bool LooksWrongFor(Ingredient ingredient) =>
        Counted.AsPercentOf(ingredient.OnHand > ingredient.FullLevel ? ingredient.OnHand : ingredient.FullLevel) > 300;

    /// <summary>Whether another line has the same number in another unit, and so puts this one right.</summary>
    public bool DiffersOnlyInUnitFrom(CountLine other, Ingredient ingredient) =>
        EnteredIn != other.EnteredIn && NumberTyped(ingredient) is { } number && number == other.NumberTyped(ingredient);

    public void GiveTime(DateTimeOffset countedAt) => (CountedAt, IsTimeGiven) = (countedAt, true);

    public void TakeTimeOf(CountLine other) =>
        (CountedAt, AfterSequence, IsTimeGiven) = (other.CountedAt, other.AfterSequence, other.IsTimeGiven);

    public async Task Enter(Ingredient ingredient, LedgerWriter ledger)
    {
        var typed = NumberTyped(ingredient) is { } number ? new TypedFigures(number, EnteredIn) : null;
        var cause = new MovementCause(MovementKind.Count)
        {
            HappenedAt = CountedAt,
            Terms = new FactTerms { Counted = Counted, EnteredAfter = AfterSequence, Typed = typed },
        };
        var movement = (await ledger.Enter(ingredient, new NewFact(Quantity.Zero, cause))).Movement;
        (Variance, VarianceCost, MovementSequence) = (movement.Amount, movement.Cost, movement.Sequence);
    }

    private decimal? NumberTyped(Ingredient ingredient) =>
        Unit.Find(EnteredIn) is { } unit ? Counted.In(unit) : ingredient.Pack?.CountIn(Counted);
}

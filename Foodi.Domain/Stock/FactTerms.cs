namespace Foodi.Domain.Stock;

/// <summary>The cost of one unit, kept with that unit because the ingredient's own may change.</summary>
internal sealed record UnitPrice(decimal Cost, Unit Unit)
{
    public decimal In(Unit other) => other == Unit ? Cost : Currency.RoundCost(Cost * other.Size / Unit.Size);
}

/// <summary>A fact's figures as someone typed them, from which a correction starts.</summary>
/// <param name="Unit">A unit's symbol, "pack" or "single".</param>
/// <param name="Price">Of one <paramref name="Unit"/>.</param>
internal sealed record TypedFigures(decimal Quantity, string Unit, decimal? Price = null);

/// <summary>The price that someone typed or imported for an offer's pack.</summary>
/// <param name="AfterSequence">The ingredient's last movement then. Only what is entered later changes the price.</param>
internal sealed record PackQuote(int OfferId, Quantity Amount, decimal Price, long AfterSequence);

/// <summary>
/// What a replay needs to know of a fact besides its amount. One with none of these moves its amount at the average
/// cost. It is stored as JSON.
/// </summary>
internal sealed record FactTerms
{
    /// <summary>The balance that it sets, whatever amount that takes.</summary>
    public Quantity? Counted { get; init; }

    /// <summary>What stock that came in cost in all, or what was credited for stock that went back.</summary>
    public decimal? Paid { get; init; }

    /// <summary>What a delivery with no price costs at its pack's price, for when there is no average to take.</summary>
    public decimal? PackCost { get; init; }

    /// <summary>On a delivery with no price: its pack's quote, which the offer may since have lost.</summary>
    public PackQuote? PricedBy { get; init; }

    /// <summary>The average cost that it sets outright.</summary>
    public UnitPrice? CostSet { get; init; }

    /// <summary>
    /// On a fact that can change the average cost: the average just before it, or null if none was known. A replay
    /// that starts before this fact starts from that average.
    /// </summary>
    public UnitPrice? AverageBefore { get; init; }

    /// <summary>Among facts of the same moment, it comes right after the movement with this sequence number.</summary>
    public long? EnteredAfter { get; init; }

    public TypedFigures? Typed { get; init; }

    /// <summary>The supplier's offer under which it was bought, whose price follows it.</summary>
    public int? OfferId { get; init; }

    /// <summary>Under an offer, if it is entered anew: its first sequence number, so that it outdates no later quote.</summary>
    public long? FirstEnteredAs { get; init; }

    /// <summary>The terms of a delivery of which the total is known, and the price of one is worked out.</summary>
    public static FactTerms PaidFor(TypedFigures typed, decimal total) => new()
    {
        Paid = total,
        Typed = typed with { Price = Currency.RoundCost(Math.Min(total / typed.Quantity, Currency.MaxPrice)) },
    };

    /// <summary>The terms of a delivery with no price, given what it comes to at its pack's.</summary>
    /// <param name="cost">Zero if the pack had no price either.</param>
    public FactTerms AtPackCost(decimal cost)
    {
        var known = cost == 0 ? (decimal?)null : cost;
        return IsInPacks() ? this with { Paid = known } : this with { PackCost = known };
    }

    /// <summary>The terms of a fact that is entered anew for an earlier one, under the same offer.</summary>
    public FactTerms InPlaceOf(Movement earlier) => earlier.Terms is { OfferId: { } offerId } terms
        ? this with { OfferId = offerId, FirstEnteredAs = terms.FirstEnteredAs ?? earlier.Sequence }
        : this;

    public bool IsInPacks() => Typed is { Unit: var unit } && (UnitSizes.MeansPacks(unit) || UnitSizes.MeansSingles(unit));

    public bool CanChangeAverage(Quantity amount) =>
        CostSet is not null || (amount > Quantity.Zero && (Paid ?? PackCost) is not null);
}

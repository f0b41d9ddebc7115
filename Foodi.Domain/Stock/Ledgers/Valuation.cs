namespace Foodi.Domain.Stock.Ledgers;

/// <summary>What one fact comes to at its moment.</summary>
/// <param name="Revaluation">What the stock's worth changes by besides <paramref name="Cost"/>.</param>
internal readonly record struct Posting(
    Valuation Before,
    Quantity Amount,
    decimal Cost,
    decimal Revaluation,
    Valuation After)
{
    /// <summary>For a count over several areas: what moved between its first line and its last.</summary>
    public Turnover Meanwhile { get; init; }

    public bool IsFirstPrice => Before.UnitCost is null && After.UnitCost is not null;

    public ReasonCode RevaluationReason =>
        Amount < Quantity.Zero ? ReasonCode.ReturnedAtOtherPrice
        : Before.UnitCost is null ? ReasonCode.FirstPrice
        : ReasonCode.NoStockToAverage;
}

/// <summary>How much came in and how much went out, neither of them negative.</summary>
public readonly record struct Turnover(Quantity In, Quantity Out);

/// <summary>How much of an ingredient there is, and what that is worth at a moving average cost.</summary>
/// <param name="UnitCost">The average cost of one <paramref name="Unit"/>, or null if it has never been known.</param>
internal readonly record struct Valuation(Unit Unit, Quantity Level, decimal Worth, decimal? UnitCost)
{
    /// <summary>Keeps every movement's cost within what each database can store.</summary>
    private const decimal MaxWorth = 1_000_000_000_000_000_000;

    public UnitPrice? Average => UnitCost is { } cost ? new UnitPrice(cost, Unit) : null;

    public static bool CanHold(Quantity level, decimal worth) =>
        level <= Quantity.Max && level >= -Quantity.Max && Math.Abs(worth) <= MaxWorth;

    public decimal WorthOf(Quantity amount) => Currency.RoundCost(amount.In(Unit) * (UnitCost ?? 0));

    public decimal CostOfOne(decimal worth, Quantity amount) =>
        Math.Min(Currency.RoundCost(worth / (amount.Millionths / (Unit.Size * 1_000_000))), Currency.MaxPrice);

    /// <summary>All the rules for amounts and costs: what a fact comes to, on the stock as it stands before it.</summary>
    /// <exception cref="OverflowException">It would leave more stock, or stock worth more, than can be stored.</exception>
    public Posting Apply(Fact fact) => fact switch
    {
        Counted count => AtAverage(count.Found - Level),
        Opened { UnitCost: { } price } => Repriced(fact.Amount, price.In(Unit)),
        Revalued(var price) => Repriced(fact.Amount, price.In(Unit)),
        Returned sent when (sent.Billed ?? sent.Credit) is { } credit =>
            Post(sent.Amount, -credit, CostOfMoving(sent.Amount) + credit, UnitCost),
        Produced(var amount, var cost) => Averaged(amount, cost),
        Received came when (came.Billed ?? came.Paid) is { } paid => Averaged(came.Amount, paid),
        Received { AtPack: { Cost: > 0 } pack } when pack.IsInPacks || UnitCost is null =>
            Averaged(fact.Amount, pack.Cost),
        {
            Kind: MovementKind.Opening or MovementKind.Sale or MovementKind.Void or MovementKind.Delivery
            or MovementKind.Waste or MovementKind.Count or MovementKind.Production or MovementKind.Revaluation
            or MovementKind.Return,
        } => AtAverage(fact.Amount),
    };

    // The last of it takes whatever worth rounding has left, so that an empty shelf is worth nothing.
    private decimal CostOfMoving(Quantity amount) =>
        amount != Quantity.Zero && Level + amount == Quantity.Zero ? -Worth : WorthOf(amount);

    private Posting AtAverage(Quantity amount) => Post(amount, CostOfMoving(amount), revaluation: 0, UnitCost);

    private Posting Repriced(Quantity amount, decimal unitCost) =>
        Post(amount, (this with { UnitCost = unitCost }).WorthOf(Level + amount) - Worth, revaluation: 0, unitCost);

    private Posting Averaged(Quantity amount, decimal paid)
    {
        if (UnitCost is not null && paid == CostOfMoving(amount))
        {
            return AtAverage(amount);
        }

        var hasAverage = UnitCost is not null && Level > Quantity.Zero && Worth + paid >= 0;
        if (hasAverage || (Level == Quantity.Zero && Worth == 0))
        {
            return Post(amount, paid, revaluation: 0, CostOfOne(Worth + paid, Level + amount));
        }

        var unitCost = CostOfOne(paid, amount);
        return Post(amount, paid, (this with { UnitCost = unitCost }).WorthOf(Level + amount) - Worth - paid, unitCost);
    }

    private Posting Post(Quantity amount, decimal cost, decimal revaluation, decimal? unitCost)
    {
        var after = new Valuation(Unit, Level + amount, Worth + cost + revaluation, unitCost);
        return CanHold(after.Level, after.Worth)
            ? new Posting(this, amount, cost, revaluation, after)
            : throw new OverflowException("This is more stock, or stock worth more, than can be stored.");
    }
}

using Foodi.Domain.Merchants;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Domain.Stock.Restating;

/// <summary>
/// Replays a window of one ingredient's ledger with a change made to its facts, and works out the movements that
/// bring the ledger to what the replay gives. It writes nothing.
/// </summary>
internal sealed class Restatement
{
    private static readonly TimeSpan CostsRestatedFor = TimeSpan.FromDays(92);

    private readonly DateTimeOffset horizon;
    private readonly SalesDifferences sales;
    private readonly List<SalePart> addedSales = [];
    private readonly Dictionary<(DateTimeOffset, MovementKind), (Quantity, decimal Cost, ReasonCode)> consequences = [];

    /// <summary>The difference in cost that is too old to restate, and so becomes one revaluation.</summary>
    private decimal unrestated;

    /// <summary>Until the moment of its opening stock, nothing counts as its first stock.</summary>
    private bool isBeforeOpening;

    public Restatement(LedgerWindow window, LedgerChange change, TradingCalendar calendar, DateTimeOffset now)
    {
        horizon = HorizonAt(now);
        sales = new SalesDifferences(window, horizon);
        if (window.Take(change) is { } strike)
        {
            Own.Add(strike);
        }

        // Where costs were left unrestated, the ledger's worth at the start is not what the facts give.
        var start = window.Start;
        Result = window.HasUnrestatedCosts ? start with { Worth = start.WorthOf(start.Level) } : start;
        unrestated = Result.Worth - start.Worth;

        IPlacedFact[] entered = change.Entered is { } entry ? [new PlacedEntry(entry.PlaceAt(now), entry)] : [];
        foreach (var (placed, posting) in Replay.Run(Result, [.. window.Facts, .. window.Sales, .. entered]))
        {
            Compare(placed, posting);
            Note(placed, posting);
        }

        unrestated += sales.TakeTooOld();
        Differences.AddRange(sales.ByDay(calendar));
        CompareConsequences(window);
        Own.AddRange(DaySums.OfSales(addedSales, calendar));
    }

    /// <summary>
    /// The change's own movements: any strike-out, and then its new facts as they come out at their moments.
    /// </summary>
    public List<NewMovement> Own { get; } = [];

    /// <summary>What the change does to everything else, each dated to the day that it belongs to.</summary>
    public List<NewMovement> Differences { get; } = [];

    public Valuation Result { get; private set; }

    /// <summary>That of the new entry's <see cref="Posting"/>.</summary>
    public Turnover Meanwhile { get; private set; }

    /// <summary>When the first fact in the window that stands happened.</summary>
    public DateTimeOffset? FirstFactAt { get; private set; }

    /// <summary>The first fact in the window that brought stock, and the balance after it.</summary>
    public (DateTimeOffset At, Quantity Level)? FirstStock { get; private set; }

    /// <summary>When the cost became known, if it was not as the window began.</summary>
    public DateTimeOffset? FirstPricedAt { get; private set; }

    /// <summary>The earliest moment for which costs are restated.</summary>
    public static DateTimeOffset HorizonAt(DateTimeOffset now) => TradingCalendar.QuarterOf(now - CostsRestatedFor);

    private void Compare(IPlacedFact placed, Posting posting)
    {
        switch (placed)
        {
            case RecordedFact recorded:
                Compare(recorded, posting);
                break;
            case RecordedSale sale when sale.AddedAt(posting) is { } added:
                addedSales.Add(added);
                sales.Compare(sale, posting.Cost - added.Cost);
                break;
            case RecordedSale sale:
                sales.Compare(sale, posting.Cost);
                break;
            case PlacedEntry(_, var entry):
                Own.Add(FactRows.Write(entry, posting));
                Meanwhile = posting.Meanwhile;
                break;
            case { Fact.Kind: MovementKind.Opening }:
                consequences[(placed.Place.At, MovementKind.Opening)] =
                    (posting.Amount, posting.Cost, ReasonCode.BeforeOpening);
                break;
        }
    }

    private void Compare(RecordedFact fact, Posting posting)
    {
        var (amount, cost) = (posting.Amount - fact.Amount, posting.Cost - fact.Cost);

        // What was bought has to agree with the invoices, however late those come.
        if (IsTooOld(fact.Place.At, fact.Movement.Kind) && fact.NewBilling is null)
        {
            (unrestated, cost) = (unrestated + cost, 0);
        }

        var hasNewTerms = fact.NewPackCost is not null
            || fact.NewBilling is not null
            || (fact.KeepsAverage && fact.AverageBefore?.In(Result.Unit) != posting.Before.UnitCost);
        var line = fact.Line(MovementRole.Restatement, amount, cost) with
        {
            Terms = hasNewTerms ? FactRows.Restated(posting.Before.Average, fact.NewPackCost, fact.NewBilling) : null,
        };
        if (amount != Quantity.Zero || cost != 0)
        {
            Differences.Add(line);
        }
        else if (hasNewTerms)
        {
            var cause = line.Cause with { Code = ReasonCode.AveragedAnew, Reason = null };
            Differences.Add(line with { Kind = MovementKind.Revaluation, Cause = cause, IsYield = false });
        }
    }

    private void Note(IPlacedFact placed, Posting posting)
    {
        var (at, fact) = (placed.Place.At, placed.Fact);
        (Result, FirstPricedAt) = (posting.After, posting.IsFirstPrice ? at : FirstPricedAt);
        if (posting.Revaluation != 0)
        {
            var sum = consequences.GetValueOrDefault((at, MovementKind.Revaluation)).Cost + posting.Revaluation;
            consequences[(at, MovementKind.Revaluation)] = (Quantity.Zero, sum, posting.RevaluationReason);
        }

        if (fact is not (Opened or Consumed { Amount.Millionths: 0 }))
        {
            FirstFactAt ??= at;
        }

        var isOpeningCount = fact is Counted { Kind: MovementKind.Opening };
        isBeforeOpening = fact is Opened { At: not null } || (isBeforeOpening && !isOpeningCount);
        var bringsStock = isOpeningCount || (fact.Kind != MovementKind.Sale && posting.Amount > Quantity.Zero);
        if (bringsStock && !isBeforeOpening && Result.Level > Quantity.Zero)
        {
            FirstStock ??= (at, Result.Level);
        }
    }

    private void CompareConsequences(LedgerWindow window)
    {
        foreach (var (at, kind) in consequences.Keys.Union(window.Consequences.Keys).Order())
        {
            var unneeded = kind == MovementKind.Opening ? ReasonCode.BeforeOpening : ReasonCode.NoLongerNeeded;
            var (amount, cost, reason) = consequences.GetValueOrDefault((at, kind), (Quantity.Zero, 0, unneeded));
            var recorded = window.Consequences.GetValueOrDefault((at, kind));
            if (IsTooOld(at, kind))
            {
                unrestated += cost - recorded.Cost;
            }
            else
            {
                Add(kind, amount - recorded.Amount, cost - recorded.Cost, new(at, reason));
            }
        }

        // Dated just before the horizon, so that the worth on every later day is right.
        Add(
            MovementKind.Revaluation,
            Quantity.Zero,
            unrestated,
            new(horizon.AddMilliseconds(-1), ReasonCode.TooOldToRestate));
    }

    // Opening stock is replayed before everything, however recent it is.
    private bool IsTooOld(DateTimeOffset at, MovementKind kind) => at < horizon && kind != MovementKind.Opening;

    private void Add(MovementKind kind, Quantity amount, decimal cost, MovementCause cause)
    {
        if (amount != Quantity.Zero || cost != 0)
        {
            Differences.Add(new NewMovement(MovementRole.Restatement, kind, amount, cost, cause));
        }
    }

    private sealed record PlacedEntry(Place Place, Entry Entry) : IPlacedFact
    {
        public Fact Fact => Entry.Fact;
    }
}

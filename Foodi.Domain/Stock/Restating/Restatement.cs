using Foodi.Domain.Merchants;

namespace Foodi.Domain.Stock.Restating;

/// <summary>
/// Replays a window of one ingredient's ledger with a change made to its facts, and works out the movements that
/// bring the ledger to what the replay gives. It writes nothing.
/// </summary>
internal sealed class Restatement
{
    public const string TooOldToRestate = "Costs from more than 92 days ago are not restated";

    private static readonly TimeSpan CostsRestatedFor = TimeSpan.FromDays(92);

    private readonly LedgerWindow window;
    private readonly LedgerChange change;
    private readonly DateTimeOffset horizon;
    private readonly SalesDifferences sales;
    private readonly Dictionary<DateTimeOffset, (decimal Cost, string Reason)> revaluations = [];
    private readonly decimal[] importedCosts;
    private decimal unrestated;

    public Restatement(LedgerWindow window, LedgerChange change, TradingCalendar calendar, DateTimeOffset now)
    {
        (this.window, this.change, horizon) = (window, change, HorizonAt(now));
        sales = new SalesDifferences(window);
        importedCosts = new decimal[change.Sales.Count];
        Strike = change.StruckOut is null ? null : window.StrikeOut(change.StruckOut);
        foreach (var (delivery, packCost) in change.Repriced)
        {
            window.Reprice(delivery, packCost);
        }

        Run(now);

        unrestated += sales.TakeBefore(horizon);
        Differences.AddRange(sales.ByDay(calendar));
        AddRevaluations();
        ImportedDays = SalesDifferences.Imported(change.Sales, importedCosts, calendar);
    }

    /// <summary>The movement that cancels the fact which was struck out.</summary>
    public NewMovement? Strike { get; }

    /// <summary>The new fact, as it comes out at its moment.</summary>
    public NewMovement? Entered { get; private set; }

    /// <summary>The new imported sales, as one movement for each day.</summary>
    public List<NewMovement> ImportedDays { get; }

    /// <summary>What the change does to everything else, each dated to the day that it belongs to.</summary>
    public List<NewMovement> Differences { get; } = [];

    public Valuation Result { get; private set; }

    /// <summary>The first fact in the window that brought stock, and the balance after it.</summary>
    public (DateTimeOffset At, Quantity Level)? FirstStock { get; private set; }

    /// <summary>The earliest moment for which costs are restated.</summary>
    public static DateTimeOffset HorizonAt(DateTimeOffset now) => TradingCalendar.QuarterOf(now - CostsRestatedFor);

    private void Run(DateTimeOffset now)
    {
        // Where costs were left unrestated, the ledger's worth at the start is not what the facts give.
        Result = window.HasUnrestatedCosts
            ? window.Start with { Worth = window.Start.WorthOf(window.Start.Level) }
            : window.Start;
        unrestated = Result.Worth - window.Start.Worth;

        var sold = window.Sales.ToList();
        var facts = new List<Fact>(window.Facts.Count + sold.Count + change.Sales.Count + 1);
        var costChanges = change.Batches.ToDictionary(batch => batch.Yield.Sequence, batch => batch.CostChange);
        facts.AddRange(window.Facts.Select(fact => fact.AsFact(costChanges.GetValueOrDefault(fact.Movement.Sequence))));
        var firstSold = facts.Count;
        facts.AddRange(sold.Select(sale => sale.Fact));
        var firstImported = facts.Count;
        facts.AddRange(change.Sales.Select(sale => new Fact(sale.At!.Value, long.MaxValue, sale.Amount)));
        var entered = facts.Count;
        if (change.Entered is var (amount, cause))
        {
            facts.Add(new Fact(
                Fact.MomentOf(cause, now),
                Fact.RankOf(long.MaxValue / 2, cause.Terms),
                amount,
                cause.Terms));
        }

        foreach (var (index, posting) in Replay.Run(Result, facts))
        {
            if (index < firstSold)
            {
                Compare(window.Facts[index], posting);
            }
            else if (index < firstImported)
            {
                sales.Compare(sold[index - firstSold], posting.Cost);
            }
            else if (index < entered)
            {
                importedCosts[index - firstImported] = posting.Cost;
            }
            else
            {
                Entered = change.Entered!.Posted(posting);
            }

            Note(facts[index].At, posting, isSale: index >= firstSold && index < entered);
        }
    }

    private void Note(DateTimeOffset at, Posting posting, bool isSale)
    {
        Result = posting.After;
        if (posting.Revaluation != 0)
        {
            revaluations[at] = (revaluations.GetValueOrDefault(at).Cost + posting.Revaluation, posting.RevaluationReason);
        }

        if (FirstStock is null && !isSale && posting.Amount > Quantity.Zero && Result.Level > Quantity.Zero)
        {
            FirstStock = (at, Result.Level);
        }
    }

    private void Compare(RecordedFact fact, Posting posting)
    {
        var (amount, cost) = (posting.Amount - fact.Amount, posting.Cost - fact.Cost);
        if (Fact.MomentOf(fact.Movement) < horizon)
        {
            (unrestated, cost) = (unrestated + cost, 0);
        }

        var hasNewTerms = fact.NewPackCost is not null
            || (fact.CanChangeAverage && fact.Terms.AverageBefore?.In(Result.Unit) != posting.Before.UnitCost);
        var cause = fact.Movement.Sequel with
        {
            FactSequence = fact.Movement.Sequence,
            IsRestatement = true,
            Terms = hasNewTerms ? new() { AverageBefore = posting.Before.Average, PackCost = fact.NewPackCost } : null,
        };
        if (amount != Quantity.Zero || cost != 0)
        {
            Differences.Add(new NewMovement(amount, cost, cause));
        }
        else if (hasNewTerms)
        {
            cause = cause with { Kind = MovementKind.Revaluation, Reason = "Averaged with another cost", IsYield = false };
            Differences.Add(new NewMovement(amount, cost, cause));
        }
    }

    private void AddRevaluations()
    {
        foreach (var at in revaluations.Keys.Union(window.Revaluations.Keys).Order())
        {
            var (wanted, reason) = revaluations.GetValueOrDefault(at, (0, "No longer needed"));
            var difference = wanted - window.Revaluations.GetValueOrDefault(at);
            if (at < horizon)
            {
                unrestated += difference;
            }
            else
            {
                Revalue(difference, reason, at);
            }
        }

        // Dated just before the horizon, so that the worth on every later day is right.
        Revalue(unrestated, TooOldToRestate, horizon.AddMilliseconds(-1));
    }

    private void Revalue(decimal difference, string reason, DateTimeOffset at)
    {
        if (difference != 0)
        {
            var cause = new MovementCause(MovementKind.Revaluation, reason) { HappenedAt = at, IsRestatement = true };
            Differences.Add(new NewMovement(Quantity.Zero, difference, cause));
        }
    }
}

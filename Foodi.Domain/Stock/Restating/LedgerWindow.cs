namespace Foodi.Domain.Stock.Restating;

/// <summary>One sale of one ingredient as the ledger has it: an order's movement, or one part of an imported day.</summary>
/// <param name="Parts">An order's dishes. Null if it is of the one dish <paramref name="ProductId"/>.</param>
/// <remarks>As a struct, a year's sales would go on the large object heap, and each few such lists cost a full collection.</remarks>
internal sealed record RecordedSale(
    Fact Fact,
    decimal Cost,
    long? OrderId,
    IReadOnlyList<SalePart>? Parts,
    int ProductId = 0);

/// <summary>An ingredient's ledger from some moment on, sorted into facts and what has been recorded about them.</summary>
internal sealed class LedgerWindow
{
    private readonly Dictionary<long, RecordedFact> bySequence = [];
    private readonly Dictionary<long, RecordedFact> byId = [];
    private readonly List<RecordedSale> sales = [];

    /// <summary>By order, the rank of its last void. A sale that was entered anew after that stands.</summary>
    private readonly Dictionary<long, long> voids = [];

    private Valuation start;

    /// <param name="from">The start of a quarter of an hour.</param>
    /// <param name="movements">All that happened from then on, in the order of entry.</param>
    public LedgerWindow(Valuation present, DateTimeOffset from, IEnumerable<Movement> movements)
    {
        (start, From) = (present, from);
        foreach (var movement in movements)
        {
            if (movement.Parts is [{ At: not null }, ..] parts)
            {
                AddDaySum(movement, parts);
            }
            else
            {
                Add(movement);
            }
        }

        var firstPriced = Facts.Where(fact => fact.CanChangeAverage).MinBy(fact => (fact.AsFact().At, fact.AsFact().Rank));
        if (firstPriced is not null)
        {
            start = start with { UnitCost = firstPriced.Terms.AverageBefore?.In(start.Unit) };
        }

        FindWhatReleasedCountsFound();
    }

    public DateTimeOffset From { get; }

    /// <summary>The stock just before <see cref="From"/>.</summary>
    public Valuation Start => start;

    /// <summary>All but the sales, struck-out ones too.</summary>
    public List<RecordedFact> Facts { get; } = [];

    /// <summary>The sales that stand.</summary>
    public IEnumerable<RecordedSale> Sales =>
        sales.Where(sale => sale.Fact.Rank > voids.GetValueOrDefault(sale.OrderId ?? 0));

    /// <summary>What has been added to the cost of sales so far, by quarter of an hour and dish.</summary>
    public Dictionary<(DateTimeOffset Quarter, int ProductId), decimal> RestatedSales { get; } = [];

    /// <summary>The revaluations that followed from facts, by their moment.</summary>
    public Dictionary<DateTimeOffset, decimal> Revaluations { get; } = [];

    /// <summary>Whether it has a revaluation that stands for costs which were too old to restate.</summary>
    public bool HasUnrestatedCosts { get; private set; }

    /// <returns>The movement that cancels it.</returns>
    public NewMovement StrikeOut(Movement fact)
    {
        if (fact.Kind != MovementKind.Sale)
        {
            return bySequence[fact.Sequence].StrikeOut();
        }

        voids[fact.OrderId!.Value] = long.MaxValue;
        return new NewMovement(-fact.Amount, -fact.Cost, fact.Sequel with { Kind = MovementKind.Void });
    }

    public void Reprice(Movement delivery, decimal packCost) => bySequence[delivery.Sequence].Reprice(packCost);

    private void Add(Movement movement)
    {
        Rewind(movement.Amount, movement.Cost);
        if (movement.Kind == MovementKind.Sale)
        {
            var fact = new Fact(movement.Moment, Fact.RankOf(movement.Sequence, terms: null), movement.Amount);
            sales.Add(new RecordedSale(fact, movement.Cost, movement.OrderId, movement.Parts));
        }
        else if (movement.Kind == MovementKind.Void)
        {
            voids[movement.OrderId!.Value] = Fact.RankOf(movement.Sequence, terms: null);
        }
        else if (movement.IsFact)
        {
            Facts.Add(new RecordedFact(movement, start));
            bySequence[movement.Sequence] = byId[movement.Id] = Facts[^1];
        }
        else if (movement.FactSequence is { } sequence)
        {
            bySequence[sequence].Include(movement);
        }
        else if (movement.ReversesId is { } id)
        {
            byId[id].Include(movement);
        }
        else
        {
            Revaluations[movement.Moment] = Revaluations.GetValueOrDefault(movement.Moment) + movement.Cost;
            HasUnrestatedCosts |= movement.Reason == Restatement.TooOldToRestate;
        }
    }

    // A day's sum may have begun before the window, and those of its parts stay out.
    private void AddDaySum(Movement movement, IReadOnlyList<SalePart> parts)
    {
        foreach (var part in parts.Where(part => part.At >= From))
        {
            Rewind(part.Amount, part.Cost);
            if (movement.IsRestatement)
            {
                var key = (part.At!.Value, part.ProductId);
                RestatedSales[key] = RestatedSales.GetValueOrDefault(key) + part.Cost;
            }
            else
            {
                var fact = new Fact(part.At!.Value, Fact.RankOf(movement.Sequence, terms: null), part.Amount);
                sales.Add(new RecordedSale(fact, part.Cost, OrderId: null, Parts: null, part.ProductId));
            }
        }
    }

    private void Rewind(Quantity amount, decimal cost) =>
        start = start with { Level = start.Level - amount, Worth = start.Worth - cost };

    private void FindWhatReleasedCountsFound()
    {
        if (!Facts.Exists(fact => ReleasedTerms.SetsBalance(fact.Movement)))
        {
            return;
        }

        List<Fact> recorded =
            [.. Facts.Select(fact => fact.AsFact() with { Amount = fact.Amount }), .. Sales.Select(sale => sale.Fact)];
        var level = start.Level;
        foreach (var index in Replay.Order(recorded))
        {
            level += recorded[index].Amount;
            if (index < Facts.Count && ReleasedTerms.SetsBalance(Facts[index].Movement))
            {
                Facts[index].SetCounted(level);
            }
        }
    }
}

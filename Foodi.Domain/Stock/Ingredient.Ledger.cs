using Foodi.Domain.Stock.Ledgers;
using Foodi.Domain.Stock.Restating;

namespace Foodi.Domain.Stock;

// What its movements have come to. Only the Ledger and its parts change any of this.
internal sealed partial class Ingredient
{
    public Quantity OnHand { get; private set; }

    /// <summary>The sum of its movements' costs.</summary>
    public decimal Worth { get; private set; }

    /// <summary>False until a price has been given. Until then its <see cref="UnitCost"/> of zero means nothing.</summary>
    public bool IsCostKnown { get; private set; }

    /// <summary>When its cost became known, if it began with none. What was used until then has cost nothing.</summary>
    public DateTimeOffset? FirstPricedAt { get; private set; }

    /// <summary>What was used of it up to this moment has no known cost.</summary>
    public DateTimeOffset UnpricedUntil => IsCostKnown ? FirstPricedAt ?? DateTimeOffset.MinValue : DateTimeOffset.MaxValue;

    /// <summary>Whether falling to the threshold will raise an alert.</summary>
    public bool IsArmed { get; private set; } = true;

    public long MovementCount { get; private set; }

    /// <summary>How many of its first movements said no more than its cost, or that there was none of it.</summary>
    public long OpeningRevaluations { get; private set; }

    /// <summary>Whether its ledger holds an amount, which fixes the kind of unit that it is measured in.</summary>
    public bool HasMoved => MovementCount > OpeningRevaluations;

    /// <summary>When its last movement was entered. Nothing in its ledger happened later.</summary>
    public DateTimeOffset? LastMovedAt { get; private set; }

    /// <summary>After this moment stock has only been used: none has come in, or been counted or priced.</summary>
    public DateTimeOffset OnlyUsedSince { get; private set; } = Place.Beginning;

    public DateTimeOffset AddedAt { get; private set; }

    /// <summary>It is in no report that ends before this: the earlier of its entry and its first fact.</summary>
    public DateTimeOffset ReportedFrom { get; private set; }

    /// <summary>Nobody has told it a full level, so that is the balance after the first fact that brought stock.</summary>
    public bool LearnsFullLevel { get; private set; }

    /// <summary>When that fact happened, or null if there is none yet.</summary>
    public DateTimeOffset? FirstStockedAt { get; private set; }

    public bool WasNeverStocked => LearnsFullLevel && FirstStockedAt is null && OnHand == Quantity.Zero;

    public Valuation Valuation => new(Unit, OnHand, Worth, IsCostKnown ? UnitCost : null);

    public AlertLevel AlertLevel => new(OnHand, Threshold, FullLevel);

    public bool IsLow => HoldsStock && AlertLevel.IsLow;

    public decimal WorthOf(Quantity amount) => Valuation.WorthOf(amount);

    public bool CanSupply(Quantity amount) =>
        amount <= OnHand || (NeverBlocks && Valuation.CanHold(OnHand - amount, WorthOf(OnHand - amount)));

    /// <summary>Whether nothing in the ledger comes after it, so that it changes no other fact.</summary>
    public bool CanAppend(Entry entry) =>
        MovementCount == 0 || (entry.Fact.LooksBackTo is null && !(entry.Cause.HappenedAt <= LastMovedAt));

    /// <summary>Use that is followed only by other use changes no cost, unless it empties the shelf.</summary>
    /// <param name="sales">In the order of their times.</param>
    public bool CanAppend(IReadOnlyList<SalePart> sales) =>
        sales[0].At >= OnlyUsedSince
        && sales.All(sale => sale.Amount < Quantity.Zero)
        && sales.Aggregate(OnHand, (left, sale) => left + sale.Amount) > Quantity.Zero;

    public Movement Append(NewMovement line, Stamp by)
    {
        if (!HasMoved && line is { Kind: MovementKind.Revaluation or MovementKind.Opening, Amount.Millionths: 0 })
        {
            OpeningRevaluations++;
        }

        (OnHand, Worth, MovementCount, LastMovedAt) = (OnHand + line.Amount, Worth + line.Cost, MovementCount + 1, by.At);
        var movement = new Movement(this, line, by);
        Changes.Insert(movement);
        return movement;
    }

    /// <summary>Takes the outcome of its latest fact.</summary>
    public void Follow(Posting posting, DateTimeOffset at)
    {
        SetAverage(posting.After.UnitCost);
        if (posting.IsFirstPrice)
        {
            FirstPricedAt = at;
        }

        if (FirstStockedAt is null && posting.Amount > Quantity.Zero && OnHand > Quantity.Zero)
        {
            LearnFullLevel(OnHand, at);
        }
    }

    /// <summary>Takes the outcome of replaying it from a moment on.</summary>
    public void Follow(Restatement replayed, DateTimeOffset from)
    {
        SetAverage(replayed.Result.UnitCost);
        FirstPricedAt = replayed.FirstPricedAt ?? (IsCostKnown ? FirstPricedAt : null);
        if (!(FirstStockedAt < from))
        {
            LearnFullLevel(replayed.FirstStock?.Level ?? Quantity.Zero, replayed.FirstStock?.At);
        }

        if (ReportedFrom >= from)
        {
            ReportedFrom = replayed.FirstFactAt < AddedAt ? replayed.FirstFactAt.Value : AddedAt;
        }
    }

    /// <summary>Takes the moment of a fact that was appended.</summary>
    public void ReportFrom(DateTimeOffset at) => ReportedFrom = at < ReportedFrom ? at : ReportedFrom;

    /// <summary>Takes the moment of a fact that did more than use stock.</summary>
    public void NoteMoreThanUse(DateTimeOffset at) => OnlyUsedSince = at > OnlyUsedSince ? at : OnlyUsedSince;

    public void TurnBackTo(DateTimeOffset now)
    {
        (AddedAt, ReportedFrom, OnlyUsedSince) =
            (AddedAt < now ? AddedAt : now, ReportedFrom < now ? ReportedFrom : now, now);
        FirstPricedAt = FirstPricedAt > now ? now : FirstPricedAt;
    }

    public void RaiseAlert()
    {
        if (IsArmed && HoldsStock)
        {
            IsArmed = false;
            Record(new StockRanLow(Id, Sku, Name, Unit, OnHand, Threshold, FullLevel));
        }
    }

    public void Rearm()
    {
        if (!IsArmed)
        {
            IsArmed = true;
            Record(new StockRecovered(Id));
        }
    }

    private void SetAverage(decimal? unitCost)
    {
        if (UnitCost != (unitCost ?? 0))
        {
            (Version, CostVersions) = (Version + 1, CostVersions + 1);
        }

        (UnitCost, IsCostKnown) = (unitCost ?? 0, unitCost is not null);
    }

    /// <param name="at">Null if no fact that still stands has brought stock.</param>
    private void LearnFullLevel(Quantity level, DateTimeOffset? at)
    {
        if (!LearnsFullLevel)
        {
            return;
        }

        FirstStockedAt = at;
        if (level != FullLevel)
        {
            Describe(Details.WithFullLevel(level));
        }
    }
}

namespace Foodi.Domain.Stock;

/// <param name="At">When the last of it was sold.</param>
internal sealed record EarlierSale(Quantity Amount, decimal Cost, DateTimeOffset At);

// The balance, and with it its worth, changes only by appending a movement.
internal sealed partial class Ingredient
{
    private const decimal VoidMarginPercent = 5;

    private readonly List<Movement> newMovements = [];

    public Quantity OnHand { get; private set; }

    /// <summary>Whether falling to the threshold will raise an alert.</summary>
    public bool IsArmed { get; private set; } = true;

    public long MovementCount { get; private set; }

    public DateTimeOffset? LastMovedAt { get; private set; }

    /// <summary>When it was last seen on the shelf. Nothing that happened before then can change the balance.</summary>
    public DateTimeOffset? LastCountedAt { get; private set; }

    /// <summary>Made since this was read, other than for sales. The rest of the ledger is never loaded.</summary>
    public IReadOnlyCollection<Movement> NewMovements => newMovements;

    // "At or below": a sale that lands exactly on the threshold must alert too, also when ounces leave a trace.
    public bool IsLow => HoldsStock && OnHand - Threshold < Quantity.Trace;

    public bool CanSupply(Quantity amount) =>
        amount <= OnHand || (NeverBlocks && CanHold(OnHand - amount, WorthOf(OnHand - amount)));

    /// <returns>A movement for the order to keep, which is saved with that and not with this ingredient.</returns>
    public Movement Sell(Quantity amount, Stamp by)
    {
        var sale = Take(amount, new MovementCause(MovementKind.Sale), by);
        newMovements.Remove(sale);
        return sale;
    }

    /// <summary>Takes stock out for a sale, as waste or into a batch.</summary>
    public Movement Take(Quantity amount, MovementCause cause, Stamp by)
    {
        if (!CanSupply(amount))
        {
            throw new InvalidOperationException($"There is less than {amount.Describe(Unit)} of {Name}.");
        }

        var movement = Move(-amount, cause, by);
        RaiseAlertIfLow();
        return movement;
    }

    /// <summary>Takes stock in from a delivery or a batch.</summary>
    /// <param name="cost">What it cost in all, if that is known. It moves the average.</param>
    public Movement Receive(Quantity amount, MovementCause cause, Stamp by, decimal? cost = null)
    {
        var priced = cost is not null && cause.ReversesId is null;
        var movement = Move(amount, priced ? cause with { AverageBefore = PerThousand(UnitCost) } : cause, by, cost);

        // An ingredient that was created empty learns what "full" is from the first stock it gets.
        if (FullLevel == Quantity.Zero && OnHand > Quantity.Zero)
        {
            Describe(Details.WithFullLevel(OnHand));
        }

        RearmUnlessLow();
        return movement;
    }

    /// <summary>Undoes a sale: back onto the shelf if the food was never made, and into waste if it was.</summary>
    public List<Movement> Unsell(Movement sale, bool restock, Stamp by)
    {
        var back = Move(-sale.Amount, new MovementCause(MovementKind.Void), by, -sale.Cost, reaverage: restock && HoldsStock);
        if (!restock || !HoldsStock)
        {
            var cause = new MovementCause(MovementKind.Waste, restock ? "No longer stocked" : "Voided after it was made");
            return [back, Move(sale.Amount, cause, by, sale.Cost, reaverage: false)];
        }

        // By a margin, so that voiding one dish and ringing it again sends no second email.
        if ((!IsLow && OnHand - Threshold >= FullLevel.Percent(VoidMarginPercent)) || OnHand >= FullLevel)
        {
            Rearm();
        }

        return [back];
    }

    /// <summary>What a count would change. Trade has gone on since it was taken, and is kept.</summary>
    public Quantity VarianceOf(Quantity counted, Quantity movedSince)
    {
        var level = counted + movedSince;
        return (NeverBlocks ? level : level.AtLeastZero()) - OnHand;
    }

    public Movement Count(Quantity counted, Quantity movedSince, DateTimeOffset at, string? reason, Stamp by)
    {
        var movement = Move(VarianceOf(counted, movedSince), new MovementCause(MovementKind.Count, reason, AsOf: at), by);
        LastCountedAt = at;
        if (movement.Amount < Quantity.Zero)
        {
            RaiseAlertIfLow();
        }
        else if (movement.Amount > Quantity.Zero)
        {
            RearmUnlessLow();
        }

        return movement;
    }

    /// <summary>A count has already put the balance right for whatever happened then.</summary>
    public bool WasCountedAfter(DateTimeOffset moment) => LastCountedAt >= moment;

    /// <summary>Takes what another till has sold, whether or not the books say that it was there.</summary>
    /// <returns>Movements for the import to write. They are not saved with this ingredient.</returns>
    public List<Movement> SellEarlier(IEnumerable<EarlierSale> sales, Stamp by)
    {
        var (before, kept) = (OnHand, newMovements.Count);
        foreach (var (amount, cost, at) in sales)
        {
            var cause = new MovementCause(MovementKind.Sale, "Imported", AsOf: at, IsImported: true);
            _ = WasCountedAfter(at)
                ? ExplainVariance(-amount, -cost, cause, "Explained by imported sales", by)
                : Move(-amount, cause, by, -cost, reaverage: false);
        }

        if (OnHand < before)
        {
            RaiseAlertIfLow();
        }

        var made = newMovements[kept..];
        newMovements.RemoveRange(kept, made.Count);
        return made;
    }

    /// <param name="pricedSince">The later movements that set the average cost and still stand, in order.</param>
    public Movement Reverse(Movement mistake, IEnumerable<Movement> pricedSince, Stamp by)
    {
        var (amount, cost) = (-mistake.Amount, -mistake.Cost);
        var cause = new MovementCause(
            mistake.Kind,
            mistake.Reason,
            mistake.Note,
            mistake.At,
            mistake.Id,
            PurchaseOrderId: mistake.PurchaseOrderId);
        if (mistake.PurchaseOrderId is { } purchaseOrderId)
        {
            Record(new DeliveryReversed(purchaseOrderId, Id, mistake.Amount, mistake.Cost));
        }

        var reversal = WasCountedAfter(mistake.At) ? ExplainVariance(amount, cost, cause, "Explained by a reversal", by)
            : amount > Quantity.Zero ? Receive(amount, cause, by, cost)
            : TakeBack(-amount, cost, cause, by);
        if (mistake.Kind == MovementKind.Delivery)
        {
            UnitCost = mistake.AverageBefore is null ? UnitCost : AverageWithout(mistake, pricedSince);
            Revalue(new MovementCause(MovementKind.Revaluation, "After a reversed delivery"), by);
        }

        return reversal;
    }

    private Movement TakeBack(Quantity amount, decimal cost, MovementCause cause, Stamp by)
    {
        var movement = Move(-amount, cause, by, cost, reaverage: false);
        RaiseAlertIfLow();
        return movement;
    }

    // The amount only moves out of the count's variance. The addition goes first, to stay above zero.
    private Movement ExplainVariance(Quantity amount, decimal cost, MovementCause cause, string explanation, Stamp by)
    {
        var offset = new MovementCause(MovementKind.Count, explanation, AsOf: cause.AsOf, IsImported: cause.IsImported);
        (Quantity Amount, MovementCause MovementCause, decimal Cost)[] pair = [(amount, cause, cost), (-amount, offset, -cost)];
        return pair.OrderByDescending(half => half.Amount)
            .Select(half => Move(half.Amount, half.MovementCause, by, half.Cost, reaverage: false))
            .ToList()
            .Single(movement => movement.Kind == cause.Kind);
    }

    private Movement Move(Quantity amount, MovementCause cause, Stamp by, decimal? ownCost = null, bool reaverage = true)
    {
        // The last of it takes whatever worth rounding has left, so that an empty shelf is worth nothing.
        var atAverage = amount != Quantity.Zero && OnHand + amount == Quantity.Zero ? -Worth : WorthOf(amount);
        var wasBelowZero = OnHand < Quantity.Zero;
        var movement = Append(amount, ownCost ?? atAverage, cause, by);
        if (!reaverage || movement.Cost == atAverage)
        {
            return movement;
        }

        if (!wasBelowZero && OnHand >= Quantity.Trace && Worth >= 0)
        {
            UnitCost = CostOfOne(Worth, OnHand);
        }
        else
        {
            // There is no stock to average with, so the newest price stands.
            UnitCost = amount > Quantity.Zero ? CostOfOne(movement.Cost, amount) : UnitCost;
            Revalue(new MovementCause(MovementKind.Revaluation, "No stock to average with"), by);
        }

        return movement;
    }

    private Movement Append(Quantity amount, decimal cost, MovementCause cause, Stamp by)
    {
        // Clocks differ between nodes and get corrected, but a ledger only runs forwards.
        LastMovedAt = LastMovedAt > by.At ? LastMovedAt : by.At;
        OnHand += amount;
        Worth += cost;
        MovementCount++;

        var movement = new Movement(this, amount, cost, cause, by with { At = LastMovedAt.Value });
        newMovements.Add(movement);
        return movement;
    }

    private void RaiseAlertIfLow()
    {
        if (IsArmed && IsLow)
        {
            IsArmed = false;
            Record(new StockRanLow(Id, Sku, Name, Unit, OnHand, Threshold, FullLevel));
        }
    }

    private void RearmUnlessLow()
    {
        if (!IsLow)
        {
            Rearm();
        }
    }

    private void Rearm()
    {
        if (!IsArmed)
        {
            IsArmed = true;
            Record(new StockRecovered(Id));
        }
    }
}

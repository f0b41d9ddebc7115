namespace Foodi.Domain.Stock;

/// <param name="At">When the last of it was sold.</param>
internal sealed record EarlierSale(Quantity Amount, decimal Cost, DateTimeOffset At);

// The balance, and with it its worth, changes only by appending a movement.
internal sealed partial class Ingredient
{
    public Quantity OnHand { get; private set; }

    /// <summary>Whether falling to the threshold will raise an alert.</summary>
    public bool IsArmed { get; private set; } = true;

    public long MovementCount { get; private set; }

    public DateTimeOffset? LastMovedAt { get; private set; }

    /// <summary>When it was last seen on the shelf. Nothing that happened before then can change the balance.</summary>
    public DateTimeOffset? LastCountedAt { get; private set; }

    /// <summary>The sum of its movements' costs.</summary>
    public decimal Worth { get; private set; }

    public Valuation Valuation => new(Unit, OnHand, Worth, UnitCost);

    public bool IsLow => HoldsStock && AlertLevel.IsReachedBy(OnHand);

    private AlertLevel AlertLevel => new(Threshold, FullLevel);

    public decimal WorthOf(Quantity amount) => Valuation.WorthOf(amount);

    public bool CanSupply(Quantity amount) =>
        amount <= OnHand || (NeverBlocks && Valuation.CanHold(OnHand - amount, WorthOf(OnHand - amount)));

    public Movement Sell(Quantity amount, Stamp by) => Take(amount, new MovementCause(MovementKind.Sale), by);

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
        var movement = Move(amount, priced ? cause with { AverageBefore = Valuation.PerThousand } : cause, by, cost);

        // An ingredient that was created empty learns what "full" is from the first stock it gets.
        if (FullLevel == Quantity.Zero && OnHand > Quantity.Zero)
        {
            Describe(Details.WithFullLevel(OnHand));
        }

        RearmUnlessLow();
        return movement;
    }

    /// <summary>Undoes a sale: back onto the shelf if the food was never made, and into waste if it was.</summary>
    public void Unsell(Movement sale, bool restock, Stamp by)
    {
        var cause = new MovementCause(MovementKind.Void, OrderId: sale.OrderId);
        Move(-sale.Amount, cause, by, -sale.Cost, reaverage: restock && HoldsStock);
        if (!restock || !HoldsStock)
        {
            var reason = restock ? "No longer stocked" : "Voided after it was made";
            Move(sale.Amount, cause with { Kind = MovementKind.Waste, Reason = reason }, by, sale.Cost, reaverage: false);
        }
        else if (AlertLevel.IsClearedByVoid(OnHand))
        {
            Rearm();
        }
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
    public void SellEarlier(IEnumerable<EarlierSale> sales, Stamp by)
    {
        var before = OnHand;
        foreach (var (amount, cost, at) in sales)
        {
            var cause = new MovementCause(MovementKind.Sale, "Imported", AsOf: at, IsImported: true);
            if (WasCountedAfter(at))
            {
                ExplainVariance(-amount, -cost, cause, "Explained by imported sales", by);
            }
            else
            {
                Move(-amount, cause, by, -cost, reaverage: false);
            }
        }

        if (OnHand < before)
        {
            RaiseAlertIfLow();
        }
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
            UnitCost = mistake.AverageBefore is null ? UnitCost : Valuation.AverageWithout(mistake, pricedSince);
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
        (Quantity Amount, MovementCause MovementCause, decimal Cost)[] pair =
            [(amount, cause, cost), (-amount, offset, -cost)];
        return pair.OrderByDescending(half => half.Amount)
            .Select(half => Move(half.Amount, half.MovementCause, by, half.Cost, reaverage: false))
            .ToList()
            .Single(movement => movement.Kind == cause.Kind);
    }

    private Movement Move(Quantity amount, MovementCause cause, Stamp by, decimal? ownCost = null, bool reaverage = true)
    {
        var atAverage = Valuation.CostOfMoving(amount);
        var wasBelowZero = OnHand < Quantity.Zero;
        var movement = Append(amount, ownCost ?? atAverage, cause, by);
        if (!reaverage || movement.Cost == atAverage)
        {
            return movement;
        }

        if (!wasBelowZero && OnHand >= Quantity.Trace && Worth >= 0)
        {
            UnitCost = Valuation.CostOfOne(Worth, OnHand);
        }
        else
        {
            // There is no stock to average with, so the newest price stands.
            UnitCost = amount > Quantity.Zero ? Valuation.CostOfOne(movement.Cost, amount) : UnitCost;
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
        Changes.Insert(movement);
        return movement;
    }

    private void Revalue(MovementCause cause, Stamp by)
    {
        if (Valuation.Discrepancy is not 0 and var difference)
        {
            Append(Quantity.Zero, difference, cause, by);
        }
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

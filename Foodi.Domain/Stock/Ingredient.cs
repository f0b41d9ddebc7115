namespace Foodi.Domain.Stock;

public enum IngredientStatus
{
    Active,
    Discontinued,
}

/// <summary>Something a restaurant keeps in stock. Its balance changes only by appending a movement.</summary>
internal sealed class Ingredient : EventSource
{
    /// <summary>Keeps every movement's cost within what each database can store.</summary>
    private const decimal MaxWorth = 1_000_000_000_000_000_000;

    private readonly List<Movement> newMovements = [];

    public Ingredient(int merchantId, IngredientDetails details, Quantity opening, Stamp by)
    {
        MerchantId = merchantId;
        Edit(details);
        if (opening > Quantity.Zero)
        {
            Move(MovementKind.Opening, opening, reason: null, by);
        }
    }

    private Ingredient()
    {
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public string Sku { get; private set; } = "";

    public string Name { get; private set; } = "";

    public string? Description { get; private set; }

    public string SearchText { get; private set; } = "";

    public Unit Unit { get; private set; } = Unit.Gram;

    public Quantity OnHand { get; private set; }

    public Quantity FullLevel { get; private set; }

    public Quantity Threshold { get; private set; }

    /// <summary>Set when the threshold follows the full level, and not when it is a fixed amount.</summary>
    public decimal? ThresholdPercent { get; private set; }

    /// <summary>The cost of one <see cref="Unit"/>.</summary>
    public decimal UnitCost { get; private set; }

    public IngredientStatus Status { get; private set; }

    /// <summary>Whether falling to the threshold will raise an alert.</summary>
    public bool IsArmed { get; private set; } = true;

    /// <summary>Counts edits but not movements, so that trade never makes an open form stale.</summary>
    public int Version { get; private set; }

    public long MovementCount { get; private set; }

    public DateTimeOffset? LastMovedAt { get; private set; }

    /// <summary>The movements made since this ingredient was read. The rest of the ledger is never loaded.</summary>
    public IReadOnlyCollection<Movement> NewMovements => newMovements;

    public IngredientDetails Details =>
        new(Sku, Name, Description, Unit, FullLevel, Threshold, ThresholdPercent, UnitCost);

    // "At or below": a sale that lands exactly on the threshold must alert too, also when ounces leave a trace.
    public bool IsLow => Status == IngredientStatus.Active && OnHand - Threshold < Quantity.Trace;

    public static bool CanHold(Quantity amount, Unit unit, decimal unitCost) =>
        amount <= Quantity.Max && amount.In(unit) * unitCost <= MaxWorth;

    public bool CanSupply(Quantity amount) => amount <= OnHand;

    public Movement Sell(Quantity amount, Stamp by)
    {
        if (!CanSupply(amount))
        {
            throw new InvalidOperationException($"Selling {amount.Describe(Unit)} would oversell {Name}.");
        }

        var movement = Move(MovementKind.Sale, -amount, reason: null, by);
        RaiseAlertIfLow();
        return movement;
    }

    public Movement Receive(Quantity amount, string? reason, Stamp by)
    {
        var movement = Move(MovementKind.Delivery, amount, reason, by);

        // An ingredient that was created empty learns what "full" is from its first delivery.
        if (FullLevel == Quantity.Zero)
        {
            Edit(Details.WithFullLevel(OnHand));
        }

        RearmIfRestocked();
        return movement;
    }

    public void Edit(IngredientDetails details)
    {
        (Sku, Name, Description, Unit, FullLevel, Threshold, ThresholdPercent, UnitCost) = details;
        SearchText = SearchWords.Of(Name, Sku);
        Version++;
        RearmIfRestocked();
    }

    /// <summary>Writes off what is left. Nobody needs an alert about something they have stopped buying.</summary>
    public void Retire(Stamp by)
    {
        if (OnHand != Quantity.Zero)
        {
            Move(MovementKind.Waste, -OnHand, "Written off when retired", by);
        }

        Status = IngredientStatus.Discontinued;
        RearmIfRestocked();
    }

    public void Reinstate() => Status = IngredientStatus.Active;

    private Movement Move(MovementKind kind, Quantity amount, string? reason, Stamp by)
    {
        // Clocks differ between nodes and get corrected, but a ledger only runs forwards.
        var at = LastMovedAt > by.At ? LastMovedAt.Value : by.At;
        OnHand += amount;
        LastMovedAt = at;
        MovementCount++;

        var cost = Currency.RoundCost(amount.In(Unit) * UnitCost);
        var movement = new Movement(this, kind, amount, cost, reason, by with { At = at });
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

    private void RearmIfRestocked()
    {
        if (!IsArmed && !IsLow)
        {
            IsArmed = true;
            Record(new StockRecovered(Id));
        }
    }
}

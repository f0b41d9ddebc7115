using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Domain.Orders;

public enum OrderStatus
{
    Confirmed,
    Voided,
}

/// <summary>So many portions of one dish, all with the same modifiers.</summary>
internal sealed record Wanted(Product Product, int Quantity, params IReadOnlyList<Modifier> Modifiers)
{
    public string? Note { get; init; }

    public PricedLine Priced => new(Product.PriceWith(Modifiers) * Quantity, Product.TaxPercent);
}

/// <summary>What an order says besides its lines.</summary>
/// <param name="PaidBy">For a counter sale that is paid as it is placed.</param>
internal sealed record OrderHeading(string? Note = null, int? TabId = null, PaymentMethod? PaidBy = null);

/// <summary>An order was placed at Foodi's own till. A policy sees it with its id.</summary>
internal sealed record OrderPlaced(Order Order) : IDomainEvent;

/// <summary>A sale. It keeps the names, prices and amounts of the moment it was placed.</summary>
internal sealed partial class Order : EventSource, IEntry
{
    public const int MaxLines = 200;
    public const int MaxQuantity = 10_000;

    private const string TakenBack = "Taken back";

    private readonly List<OrderLine> lines = [];
    private readonly List<Movement> movements = [];

    private Order(Merchant merchant, long number, Stamp by)
        : this(merchant.Currency)
    {
        MerchantId = merchant.Id;
        Number = number;
        (PlacedBy, PlacedAt) = by;
    }

    private Order(Currency currency) => Currency = currency;

    public long Id { get; private set; }

    public int MerchantId { get; private set; }

    public long Number { get; private set; }

    /// <summary>What another till called it, if it came from one. Such an order has no movements of its own.</summary>
    public string? Reference { get; private set; }

    /// <summary>Set together with <see cref="Reference"/>, as in <see cref="SaleKey"/>.</summary>
    public string? Source { get; private set; }

    /// <inheritdoc cref="Source"/>
    public string? Series { get; private set; }

    /// <summary>Set on a day's totals from a file, once that day has itemised sales too.</summary>
    public TotalsMeaning? Totals { get; private set; }

    /// <summary>Set on an order from a file, once a till has sent something that may be the same.</summary>
    public NamesakeMeaning? Namesake { get; private set; }

    public bool IsHeld => Namesake == NamesakeMeaning.InQuestion && Status == OrderStatus.Voided;

    /// <summary>Its till has taken portions off it since it first came, which may have been for a refund.</summary>
    public bool IsLowered { get; private set; }

    /// <summary>
    /// Set once a file has voided it or brought it back: the latest sale that any file had listed by then. A file with
    /// a later sale was written later.
    /// </summary>
    public DateTimeOffset? VoidKnownUntil { get; private set; }

    public OrderStatus Status { get; private set; }

    /// <summary>With tax and before any discount, less the lines that were voided one by one.</summary>
    public decimal Total { get; private set; }

    public string? Note { get; private set; }

    /// <summary>Set if it is a round of a tab.</summary>
    public int? TabId { get; private set; }

    /// <summary>Set if it was paid as it was placed.</summary>
    public PaymentMethod? PaidBy { get; private set; }

    public Currency Currency { get; private set; }

    public string PlacedBy { get; private set; } = "";

    public DateTimeOffset PlacedAt { get; private set; }

    /// <summary>
    /// For an imported order, the time as its file gave it. By this it is known again after the restaurant's time
    /// zone has been corrected. For another till's that was dated ahead, that date in UTC. For any other, what the
    /// server's clock said, in UTC, if that is not <see cref="PlacedAt"/>.
    /// </summary>
    public DateTime? ClockTime { get; private set; }

    public string? VoidedBy { get; private set; }

    public DateTimeOffset? VoidedAt { get; private set; }

    public string? VoidReason { get; private set; }

    /// <summary>For a voided order: whether its stock went back, or became waste.</summary>
    public bool? Restocked { get; private set; }

    /// <summary>Version 0.1.0 voided it and reported that on the day of the void, so reports still do.</summary>
    public bool IsVoidReportedAsEntered { get; private set; }

    public IReadOnlyCollection<OrderLine> Lines => lines;

    public IReadOnlyCollection<Movement> Movements => movements;

    /// <summary>Takes all that the dishes need out of stock, or refuses and takes nothing.</summary>
    public static async Task<Result<Order>> Place(
        ILedgerBook book,
        IReadOnlyList<Wanted> wanted,
        Cookbook cookbook,
        Stamp by,
        OrderHeading? heading = null)
    {
        var (merchant, pantry) = (book.Merchant, cookbook.Pantry);
        if (wanted.Select(dish => cookbook.SoldOutIn(dish.Product, dish.Modifiers)).OfType<Product>().FirstOrDefault()
            is { } soldOut)
        {
            return new Conflict("sold_out", $"{soldOut.Name} is marked as sold out.");
        }

        // Summed over the whole order: two dishes may each fit into the beef that is left, and not both.
        var uses = (
            from line in wanted.Index()
            from need in cookbook.Portion(line.Item.Product, line.Item.Modifiers)
            select new Use(line.Index, line.Item, need)).ToList();
        var needs = Pantry.Total(uses.Select(use => (use.Each, (decimal)use.Dish.Quantity)));
        if (pantry.ShortOf(needs, ingredient => PossibleWith(ingredient, uses)) is { } shortage)
        {
            return shortage;
        }

        var order = new Order(merchant, merchant.NextOrderNumber(), by);
        var costs = new decimal[wanted.Count];
        var taken = await Ledger.Run(book, by, async ledger =>
        {
            foreach (var (id, amount) in needs)
            {
                await order.Take(ledger, pantry[id], amount, uses.FindAll(use => use.Each.IngredientId == id), costs);
            }

            return order;
        });

        // Orders share a transaction, so one that has taken some stock cannot just be refused.
        if (taken.IsRefused)
        {
            throw new OverflowException(taken.Refusal.Message);
        }

        var (charges, usesOf) = (
            merchant.Pricing.Charge(wanted.Select(dish => dish.Priced)),
            uses.ToLookup(use => use.Line, use => use.Each));
        foreach (var (position, dish) in wanted.Index())
        {
            order.lines.Add(new OrderLine(position, dish, StoredLists.WriteNeeds(usesOf[position]), costs[position]));
            order.lines[position].Settle(charges[position].Amount, charges[position].Tax, discount: 0);
        }

        (order.Note, order.TabId, order.PaidBy) = heading ?? new();
        order.ClockTime = by.Clock == by.At ? null : by.Clock.UtcDateTime;
        order.Total = charges.Sum(charge => charge.Amount);
        order.Record(new OrderPlaced(order));
        return order;
    }

    /// <summary>It is empty until it is <see cref="Restate"/>d.</summary>
    public static Order FromAnotherTill(Merchant merchant, SaleKey key, DateTime? clockTime, Stamp by) =>
        new(merchant, merchant.NextOrderNumber(), by)
        {
            Source = key.Source,
            Reference = key.Reference,
            Series = key.Series,
            ClockTime = clockTime,
        };

    /// <summary>The lines that another till can restate, which those from version 0.1.0 are not.</summary>
    public List<OutsideLine> OutsideLines() =>
        [
            .. lines.Where(line => line.ItemId is not null)
            .OrderBy(line => line.Position)
            .Select(line => line.AsOutside()),
        ];

    /// <summary>Those of its <see cref="OutsideLines"/> that count.</summary>
    public List<OutsideLine> StandingLines() => Status == OrderStatus.Voided ? [] : OutsideLines();

    /// <summary>Takes what another till now says of it. Its stock is for the caller to follow.</summary>
    public void Restate(DateTimeOffset soldAt, List<OutsideLine> stated, bool isCancelled, Stamp by)
    {
        lines.RemoveAll(line => line.ItemId is not null);
        foreach (var line in stated)
        {
            lines.Add(new OrderLine(lines.Count, line));
        }

        (PlacedAt, Total) = (soldAt, lines.Sum(line => line.UnitPrice * line.Quantity));
        if (!isCancelled)
        {
            (Status, Restocked, VoidReason, VoidedBy, VoidedAt) = (OrderStatus.Confirmed, null, null, null, null);
            Namesake = Namesake is null ? null : NamesakeMeaning.Other;
        }
        else if (Status != OrderStatus.Voided)
        {
            Totals = null;
            Void(restock: true, Source == SaleKey.File ? TakenBack : "Cancelled at its own till", by);
        }
    }

    /// <summary>A sale that came in a file is from now on known as its own till knows it.</summary>
    public void HandOver(SaleKey key) =>
        ((Source, Reference, Series), ClockTime, Totals, Namesake) = (key, null, null, null);

    /// <summary>A later file has had an earlier part of it.</summary>
    public void BeginAt(DateTime clockTime) => ClockTime = clockTime;

    public void NoteTotals(TotalsMeaning? meaning) => Totals = meaning;

    public void NoteNamesake(NamesakeMeaning? meaning)
    {
        Namesake = meaning;
        if (Status == OrderStatus.Voided)
        {
            VoidReason = IsHeld ? "Held, because a till may have sent it too" : TakenBack;
        }
    }

    public void NoteLowered() => IsLowered = true;

    /// <param name="until">Null once a person has taken it back, which no file overrules by being newer.</param>
    public void NoteVoidKnownUntil(DateTimeOffset? until) => VoidKnownUntil = until;

    public void MoveTo(int tabId) => TabId = tabId;

    private static IEnumerable<PossiblePortions> PossibleWith(Ingredient scarce, List<Use> uses) => uses
        .Where(use => use.Each.IngredientId == scarce.Id)
        .Select(use => new PossiblePortions(
            use.Dish.Product.Id,
            OrderLine.Describe(use.Dish.Product.Name, use.Dish.Modifiers.Select(modifier => modifier.Name)),
            scarce.OnHand.Portions(use.Each.Amount)))
        .Distinct();

    // The movement keeps what each line took, and the lines' costs add up to the movement's exactly.
    private async Task Take(Ledger ledger, Ingredient ingredient, Quantity amount, List<Use> uses, decimal[] lineCosts)
    {
        var parts = uses.ConvertAll(use => new SalePart(use.Dish.Product.Id, -(use.Each.Amount * use.Dish.Quantity)));
        var sale = new Entry(new Consumed(MovementKind.Sale, -amount, parts), MovementCause.Now);
        movements.Add((await ledger.Post(ingredient, sale)).Movement);
        foreach (var (use, share) in uses.Zip(SalePart.Share(movements[^1].Cost, parts)))
        {
            lineCosts[use.Line] -= share;
        }
    }

    /// <summary>What each portion of one line takes of one ingredient.</summary>
    private readonly record struct Use(int Line, Wanted Dish, Need Each);
}

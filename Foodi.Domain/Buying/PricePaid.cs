using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Restating;

namespace Foodi.Domain.Buying;

/// <summary>What one delivery cost, where that was told and not taken from the average or the pack.</summary>
internal sealed record PricePaid(Movement Delivery, decimal Total)
{
    public DateTimeOffset At => Delivery.Moment;

    public long Sequence => Delivery.Sequence;

    public int? OfferId => Delivery.Terms?.OfferId;

    /// <summary>In the order they happened. What came for nothing says nothing of the price.</summary>
    public static List<PricePaid> Among(IEnumerable<Movement> deliveries) =>
    [
        .. from delivery in deliveries
           let total = TotalOf(delivery)
           where total > 0
           orderby delivery.Moment, Fact.RankOf(delivery.Sequence, delivery.Terms)
           select new PricePaid(delivery, total.Value),
    ];

    public bool Outdates(PackQuote quote) =>
        OfferId == quote.OfferId && (Delivery.Terms?.FirstEnteredAs ?? Sequence) > quote.AfterSequence;

    public bool Precedes(Movement other) =>
        (At, Fact.RankOf(Sequence, Delivery.Terms)).CompareTo((other.Moment, Fact.RankOf(other.Sequence, other.Terms))) < 0;

    /// <summary>What another amount comes to at this price.</summary>
    public decimal For(Quantity amount) =>
        Math.Min(
            Math.Min(Total / Delivery.Amount.Millionths, Currency.MaxPrice) * amount.Millionths,
            Currency.MaxPrice);

    public decimal ForOne(Unit unit) => Currency.RoundCost(For(Quantity.Added(1, unit)));

    // Version 0.1.0 kept no terms. It marked a price that moved the average, and a receipt always had one.
    private static decimal? TotalOf(Movement delivery) =>
        delivery.Terms is { } terms ? terms.PricedBy is null ? terms.Paid : null
        : delivery.AverageBefore is not null || delivery.PurchaseOrderId is not null ? delivery.Cost
        : null;
}

using Foodi.Domain.Sales;
using Foodi.Domain.Tills;

namespace Foodi.Web.Tills.Vendors;

/// <summary>What Foodi reads of a receipt. A refund is a receipt of its own, whose figures are positive.</summary>
/// <param name="ReceiptDate">When it was sold, which for a till that was offline is before it was stored.</param>
internal sealed record LoyverseReceipt(
    string? ReceiptNumber,
    string? ReceiptType,
    string? RefundFor,
    string? StoreId,
    DateTimeOffset? ReceiptDate,
    DateTimeOffset? CreatedAt,
    DateTimeOffset? CancelledAt,
    List<LoyverseReceipt.Line>? LineItems)
{
    /// <returns>Null if it is another store's, or neither a sale nor a refund.</returns>
    public StatedSale? AsSale(TillAccess access, DateTimeOffset now) =>
        Names.Storable(ReceiptNumber) is { } reference
            && ReceiptType is "SALE" or "REFUND"
            && (StoreId ?? access.Location.Id) == access.Location.Id
            ? new StatedSale(
                reference,
                ReceiptDate ?? CreatedAt ?? now,
                [.. (LineItems ?? []).Select(line => line.AsStated(ReceiptType == "REFUND" ? -1 : 1, access))])
            {
                // Every account has a receipt 1-1001.
                Series = Names.Storable(access.Location.Id) ?? "",
                IsCancelled = CancelledAt is not null,
                Refunds = Names.Storable(RefundFor) is { } sale ? [sale] : [],
            }
            : null;

    /// <param name="TotalMoney">After discounts, and with all taxes.</param>
    internal sealed record Line(
        string? VariantId,
        string? ItemName,
        string? VariantName,
        string? Sku,
        decimal? Quantity,
        decimal? TotalMoney,
        List<Tax>? LineTaxes,
        List<Choice>? LineModifiers)
    {
        public StatedLine AsStated(int sign, TillAccess access) => new(
            new SoldItem(Names.WithVariation(ItemName, VariantName), Sku, VariantId),
            sign * VendorApi.Held(Math.Abs(Quantity ?? 1)),
            TotalMoney is { } total && access.IsInOwnCurrency
                ? Math.Max(0, Held(total) - (LineTaxes ?? []).Sum(tax => Held(tax.MoneyAmount ?? 0)))
                : null,
            [
                .. (LineModifiers ?? [])
                .Select(choice => new SoldItem(choice.Option ?? choice.Name, Code: choice.ModifierOptionId)),
            ]);

        private static decimal Held(decimal money) => Math.Min(Math.Abs(money), Currency.MaxPrice);
    }

    internal sealed record Tax(decimal? MoneyAmount);

    /// <param name="Name">The group's.</param>
    internal sealed record Choice(string? ModifierOptionId, string? Name, string? Option);
}

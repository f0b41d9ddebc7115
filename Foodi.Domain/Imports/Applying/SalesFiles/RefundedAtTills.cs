using Foodi.Domain.Orders;
using Foodi.Domain.Sales;

namespace Foodi.Domain.Imports.Applying.SalesFiles;

/// <summary>
/// Holds a file's refunds against the sales that tills have stated. A connected till brings its own refunds. Any other
/// can only lower or cancel its sale, so the file's refund counts unless it has.
/// </summary>
/// <param name="connected">The sources of the tills that are connected.</param>
internal sealed class RefundedAtTills(ISalesBook book, HashSet<string> connected)
{
    /// <summary>The ids of the sales that have less than this file says was sold.</summary>
    private readonly HashSet<long> lower = [];

    public bool LeavesRefundsToFiles(Order order) =>
        order.Source != SaleKey.File && !connected.Contains(order.Source!) && !SaleIdentity.IsRefund(order);

    /// <param name="listed">What the file has of that sale.</param>
    public void Compare(Order stated, List<OutsideLine> listed)
    {
        if (SaleChange.Lowers(listed, stated.OutsideLines()))
        {
            lower.Add(stated.Id);
        }
    }

    /// <summary>Whether a sale's till may have stated a refund too, also while it was still connected.</summary>
    public async Task<bool> MayHaveStated(Order sale, DateTimeOffset refundedAt) =>
        sale.Status == OrderStatus.Voided
        || sale.IsLowered
        || lower.Contains(sale.Id)
        || await book.HasRefunds(
            sale.Source!,
            refundedAt - SaleIdentity.FurthestApart,
            refundedAt + SaleIdentity.FurthestApart);
}

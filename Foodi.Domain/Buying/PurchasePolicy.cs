using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <summary>Keeps purchase orders in step with the outbox and the ledger.</summary>
internal sealed class PurchasePolicy(IBuyingBook book, INotificationBook outbox) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        foreach (var happened in events)
        {
            switch (happened)
            {
                case PurchaseOrderMailed { Order: var order } mailed:
                    await outbox.Withdraw(About(order.Id));
                    outbox.Add(new Notification(
                        order.MerchantId,
                        MailOf(mailed, book.Merchant),
                        About(order.Id),
                        by.At));
                    break;
                case PurchaseOrderClosed closed:
                    await outbox.Withdraw(About(closed.Id));
                    break;
                case ReceiptAmended(var orderId, var ingredientId, var amount, var cost):
                    (await book.Find(orderId))!.AddReceived(ingredientId, amount, cost);
                    break;
            }
        }
    }

    private static string About(int orderId) => FormattableString.Invariant($"purchase-order:{orderId}");

    private static Document MailOf(PurchaseOrderMailed mailed, Merchant merchant)
    {
        var (order, supplier, isRevision) = mailed;
        var summary = PurchaseOrderSummary.Of(order, supplier);
        return new Document(
            DocumentKind.PurchaseOrder,
            $"Purchase order {order.Number} from {merchant.Name}",
            [supplier.Email!],
            $"To {supplier.Name}: please deliver the following."
                + (isRevision ? $" It replaces any earlier version of order {order.Number}." : ""),
            $"Total: {Money(summary.Total)} {merchant.Currency}\n{order.Note}".Trim(),
            [
                ["Item", "Packs", "Each", "Total"],
                .. summary.Lines.Select(line => (IReadOnlyList<string>)
                    [$"{line.Name}, {line.Pack.Describe()}", $"{line.Packs}", Money(line.Pack.Price), Money(line.Total)]),
            ],
            ReplyTo: merchant.ContactEmail);

        string Money(decimal amount) => merchant.Currency.Spell(amount);
    }
}

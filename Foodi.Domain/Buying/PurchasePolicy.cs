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
                        PurchaseMail.Of(mailed, book.Merchant),
                        About(order.Id),
                        by.At));
                    break;
                case PurchaseOrderClosed closed:
                    await outbox.Withdraw(About(closed.Id));
                    break;
                case DeliveryAmended(var ingredientId, { } orderId, var amount, var cost):
                    (await book.Find(orderId))!.AddReceived(ingredientId, amount, cost);
                    break;
            }
        }
    }

    private static string About(int orderId) => FormattableString.Invariant($"purchase-order:{orderId}");
}

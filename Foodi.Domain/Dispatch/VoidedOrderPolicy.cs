using Foodi.Domain.Orders;

namespace Foodi.Domain.Dispatch;

/// <summary>Voiding an order cancels its delivery, frees the driver and gives the fee back.</summary>
internal sealed class VoidedOrderPolicy(IDispatchBook book) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        foreach (var voided in events.OfType<OrderVoided>())
        {
            var job = await book.CurrentOf(voided.OrderId);
            job?.Supersede();
            if (job is { IsOpen: true })
            {
                await new Dispatcher(book, by).End(job, DeliveryStatus.Cancelled, "The order was voided.");
            }
        }
    }
}

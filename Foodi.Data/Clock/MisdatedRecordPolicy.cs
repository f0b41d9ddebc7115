using Foodi.Data.Counts;
using Foodi.Data.Door;
using Foodi.Domain.Buying;
using Foodi.Domain.Counts;
using Foodi.Domain.Orders;
using Foodi.Domain.Prep;
using Foodi.Domain.Service;
using Foodi.Domain.Stock;
using Foodi.Domain.Tasks;

namespace Foodi.Data.Clock;

/// <summary>
/// Moves all else that was recorded while the clock was ahead to the time that the ledger's movements now have.
/// </summary>
internal sealed class MisdatedRecordPolicy(FoodiDb db, UnitOfWork work) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        if (work.IsDryRun || events.OfType<LedgerTurnedBack>().FirstOrDefault() is not { Now: var now })
        {
            return;
        }

        var orders = Own<Order>();
        await orders.Where(order => order.PlacedAt > now && order.Reference == null).ExecuteUpdateAsync(set =>
            set.SetProperty(order => order.PlacedAt, now).SetProperty(order => order.WasMisdated, true));
        await TurnBack(orders, nameof(Order.VoidedAt));
        await TurnBack(Own<LineVoid>(), nameof(LineVoid.At));
        await TurnBack(Own<Settlement>(), nameof(Settlement.At));
        await TurnBack(Own<Tab>(), nameof(Tab.OpenedAt), nameof(Tab.SettledAt));
        await TurnBack(Own<Ticket>(), nameof(Ticket.At), nameof(Ticket.DoneAt));
        await TurnBack(Own<Batch>(), nameof(Batch.At), nameof(Batch.HappenedAt), nameof(Batch.ReversedAt));
        await TurnBack(Own<Invoice>(), nameof(Invoice.EnteredAt), nameof(Invoice.HappenedAt), nameof(Invoice.ReversedAt));
        await TurnBack(Own<PurchaseOrder>(), nameof(PurchaseOrder.CreatedAt), nameof(PurchaseOrder.OrderedAt));
        await TurnBack(Own<KitchenTask>(), nameof(KitchenTask.CreatedAt), nameof(KitchenTask.CompletedAt));

        // A device knows an open sheet by when it was started, and would lose the lines that it keeps for it.
        var closed = Own<StockCount>().Where(count => count.ClosedAt > now);
        await TurnBack(
            db.Set<CountLine>().Where(line => closed.Any(count => count.Id == EF.Property<int>(line, CountMapping.CountId))),
            nameof(CountLine.CountedAt));
        await TurnBack(closed, nameof(StockCount.StartedAt), nameof(StockCount.ClosedAt));

        async Task TurnBack<T>(IQueryable<T> rows, params string[] times)
            where T : class
        {
            foreach (var time in times)
            {
                await rows
                    .Where(row => EF.Property<DateTimeOffset>(row, time) > now)
                    .ExecuteUpdateAsync(set => set.SetProperty(row => EF.Property<DateTimeOffset>(row, time), now));
            }
        }
    }

    private IQueryable<T> Own<T>()
        where T : class
    {
        var merchantId = work.Merchant.Id;
        return db.Set<T>().Where(row => EF.Property<int>(row, nameof(Order.MerchantId)) == merchantId);
    }
}

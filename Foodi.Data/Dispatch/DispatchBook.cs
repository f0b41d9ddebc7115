using Foodi.Domain.Dispatch;
using Foodi.Domain.Drivers;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Data.Dispatch;

internal sealed class DispatchBook(FoodiDb db, IMerchantBook books, IDriverBook drivers) : IDispatchBook
{
    public Merchant Merchant => books.Merchant;

    public IDriverBook Drivers => drivers;

    private IQueryable<DeliveryJob> Own => db.Set<DeliveryJob>().Where(job => job.MerchantId == Merchant.Id);

    public Task<OrderToDeliver?> FindOrder(long id) => db.Set<Order>()
        .Where(order => order.Id == id && order.MerchantId == Merchant.Id)
        .Select(o => new OrderToDeliver(o.Id, o.Number, o.Status == OrderStatus.Voided, o.Reference != null))
        .SingleOrDefaultAsync();

    public Task<DeliveryJob?> Find(long id) => Own.SingleOrDefaultAsync(job => job.Id == id);

    public Task<DeliveryJob?> CurrentOf(long orderId) =>
        db.Set<DeliveryJob>().SingleOrDefaultAsync(job => job.OrderId == orderId && job.IsCurrent);

    public Task<decimal> Balance() => db.BalanceOf(Merchant.Id);

    public void Add(DeliveryJob job) => db.Add(job);

    public void Add(AccountEntry entry) => db.Add(entry);
}

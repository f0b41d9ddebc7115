using Foodi.Domain.Buying;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Buying;

internal sealed class BuyingBook(FoodiDb db, IStockBook stock) : IBuyingBook
{
    public Merchant Merchant => stock.Merchant;

    public IStockBook Stock => stock;

    public Task<Supplier?> FindSupplier(int id) =>
        db.SuppliersOf(Merchant.Id).SingleOrDefaultAsync(supplier => supplier.Id == id);

    public Task<PurchaseOrder?> Find(int id) =>
        db.PurchaseOrdersOf(Merchant.Id).SingleOrDefaultAsync(order => order.Id == id);

    public Task<List<PurchaseOrder>> OpenOrders() => db.OpenOrdersOf(Merchant.Id).ToListAsync();

    public async Task<int> LastNumber() =>
        await db.PurchaseOrdersOf(Merchant.Id).MaxAsync(order => (int?)order.Number) ?? 0;

    public void Add(Supplier supplier) => db.Add(supplier);

    public void Add(PurchaseOrder order) => db.Add(order);
}

internal static class BuyingReads
{
    extension(FoodiDb db)
    {
        public IQueryable<Supplier> SuppliersOf(int merchantId) =>
            db.Set<Supplier>().Where(s => s.MerchantId == merchantId);

        public IQueryable<PurchaseOrder> PurchaseOrdersOf(int merchantId) =>
            db.Set<PurchaseOrder>().Where(o => o.MerchantId == merchantId);

        public IQueryable<PurchaseOrder> OpenOrdersOf(int merchantId) => db.PurchaseOrdersOf(merchantId).Where(o =>
            o.Status == PurchaseStatus.Draft
                || o.Status == PurchaseStatus.Ordered
                || o.Status == PurchaseStatus.PartlyReceived);
    }
}

using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

internal interface IBuyingBook : IMerchantBook
{
    IStockBook Stock { get; }

    Task<Supplier?> FindSupplier(int id);

    Task<PurchaseOrder?> Find(int id);

    /// <summary>The orders from which something is still to come, drafts included.</summary>
    Task<List<PurchaseOrder>> OpenOrders();

    Task<int> LastNumber();

    void Add(Supplier supplier);

    void Add(PurchaseOrder order);
}

using Foodi.Domain.Merchants;
using Foodi.Domain.Sales;
using Foodi.Domain.Tills;

namespace Foodi.Data.Tills;

internal sealed class TillBook(FoodiDb db, ISalesBook sales) : ITillBook
{
    public Merchant Merchant => sales.Merchant;

    public ISalesBook Sales => sales;

    public Task<List<Connection>> Connections() =>
        db.Set<Connection>().Where(connection => connection.MerchantId == Merchant.Id).ToListAsync();

    public void Add(Connection connection) => db.Add(connection);

    public void Remove(Connection connection) => db.Remove(connection);
}

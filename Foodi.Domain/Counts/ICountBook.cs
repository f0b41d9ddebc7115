using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

internal interface ICountBook
{
    IStockBook Stock { get; }

    Task<StockCount?> Find(int id);

    void Add(StockCount count);
}

using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

internal interface ICountBook
{
    IStockBook Stock { get; }

    Task<StockCount?> Find(int id);

    /// <summary>By ingredient, what has come and gone since its line was counted.</summary>
    Task<IReadOnlyDictionary<int, Quantity>> MovedSince(StockCount count);

    void Add(StockCount count);
}

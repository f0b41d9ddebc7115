using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

internal interface ICountBook
{
    IStockBook Stock { get; }

    Task<StockCount?> Find(int id);

    /// <summary>A count with only one ingredient's line, so that a long sheet takes no longer to type on.</summary>
    Task<StockCount?> FindForEntry(int id, int ingredientId);

    Task<AreaName?> NameOfArea(int id);

    Task<List<Area>> Areas();

    void Add(StockCount count);

    void Add(Area area);

    void Remove(Area area);
}

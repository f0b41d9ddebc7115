using Foodi.Domain.Counts;
using Foodi.Domain.Stock;

namespace Foodi.Data.Counts;

internal sealed class CountBook(FoodiDb db, IStockBook stock) : ICountBook
{
    public IStockBook Stock => stock;

    private IQueryable<StockCount> Counts => db.Set<StockCount>().Where(c => c.MerchantId == stock.Merchant.Id);

    private IQueryable<Area> OwnAreas => db.Set<Area>().Where(area => area.MerchantId == stock.Merchant.Id);

    public Task<StockCount?> Find(int id) => Counts.Include(c => c.Lines).SingleOrDefaultAsync(c => c.Id == id);

    public Task<StockCount?> FindForEntry(int id, int ingredientId) =>
        Counts.Include(c => c.Lines.Where(line => line.IngredientId == ingredientId))
            .SingleOrDefaultAsync(c => c.Id == id);

    public async Task<AreaName?> NameOfArea(int id) =>
        await OwnAreas.Where(area => area.Id == id).Select(area => area.Name).SingleOrDefaultAsync() is { } name
            ? new AreaName(id, name)
            : null;

    public Task<List<Area>> Areas() => OwnAreas.OrderBy(area => area.Id).ToListAsync();

    public void Add(StockCount count) => db.Add(count);

    public void Add(Area area) => db.Add(area);

    public void Remove(Area area) => db.Remove(area);
}

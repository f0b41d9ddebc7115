using Foodi.Domain.Stock;

namespace Foodi.Domain.Prep;

internal interface IPrepBook
{
    IStockBook Stock { get; }

    Task<Batch?> FindWithMovements(int id);

    Task<List<Batch>> EnteredAfter(DateTimeOffset moment);

    void Add(Batch batch);
}

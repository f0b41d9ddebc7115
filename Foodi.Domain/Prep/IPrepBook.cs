using Foodi.Domain.Stock;

namespace Foodi.Domain.Prep;

internal interface IPrepBook
{
    IStockBook Stock { get; }

    Task<Batch?> FindWithMovements(int id);

    void Add(Batch batch);
}

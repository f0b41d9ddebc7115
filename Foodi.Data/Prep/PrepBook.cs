using Foodi.Data.Door;
using Foodi.Domain.Merchants;
using Foodi.Domain.Prep;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Prep;

internal sealed class PrepBook(FoodiDb db, UnitOfWork work, IStockBook stock) : IPrepBook
{
    public IStockBook Stock => stock;

    public Task<Batch?> FindWithMovements(int id) => db.Set<Batch>()
        .Include(batch => batch.Movements)
        .SingleOrDefaultAsync(batch => batch.MerchantId == stock.Merchant.Id && batch.Id == id);

    public void Add(Batch batch) => work.Insert(batch);
}

internal sealed class BatchMapping : IEntityTypeConfiguration<Batch>
{
    public void Configure(EntityTypeBuilder<Batch> batch)
    {
        batch.ToTable("Batches");
        batch.References<Merchant>(nameof(Batch.MerchantId));
        batch.References<Ingredient>(nameof(Batch.IngredientId));
        batch.HasMany(b => b.Movements).WithOne().HasForeignKey(m => m.BatchId).OnDelete(DeleteBehavior.Restrict);
    }
}

using Foodi.Domain.Merchants;
using Foodi.Domain.Prep;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Prep;

internal sealed class PrepBook(FoodiDb db, IStockBook stock) : IPrepBook
{
    public IStockBook Stock => stock;

    public void Add(Batch batch) => db.Add(batch);
}

internal sealed class BatchMapping : IEntityTypeConfiguration<Batch>
{
    public void Configure(EntityTypeBuilder<Batch> batch)
    {
        batch.ToTable("Batches");
        batch.References<Merchant>(nameof(Batch.MerchantId));
        batch.References<Ingredient>(nameof(Batch.IngredientId));
    }
}

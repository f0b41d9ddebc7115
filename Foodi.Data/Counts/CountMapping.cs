using Foodi.Domain.Counts;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Counts;

internal sealed class CountMapping : IEntityTypeConfiguration<StockCount>
{
    public void Configure(EntityTypeBuilder<StockCount> count)
    {
        count.ToTable("Counts");
        count.References<Merchant>(nameof(StockCount.MerchantId));
        count.OwnsMany(c => c.Lines, line =>
        {
            line.ToTable("CountLines").HasKey("StockCountId", nameof(CountLine.IngredientId));
            line.Property(l => l.IngredientId).ValueGeneratedNever();
            line.References<Ingredient>(nameof(CountLine.IngredientId));
        });
    }
}

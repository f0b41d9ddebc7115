using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Stock;

internal sealed class StockMapping : IEntityTypeConfiguration<Ingredient>, IEntityTypeConfiguration<Movement>
{
    public void Configure(EntityTypeBuilder<Ingredient> ingredient)
    {
        ingredient.References<Merchant>(nameof(Ingredient.MerchantId));
        ingredient.Property(i => i.Sku).HasMaxLength(Sku.MaxLength);
        ingredient.Property(i => i.Description).HasMaxLength(Faults.NoteLength);
        ingredient.Property(i => i.SearchText).HasMaxLength(SearchWords.MaxLength);
        ingredient.HasIndex(i => new { i.MerchantId, i.Sku }).IsUnique();
        ingredient
            .HasMany(i => i.NewMovements)
            .WithOne()
            .HasForeignKey(m => m.IngredientId)
            .OnDelete(DeleteBehavior.Restrict);
    }

    public void Configure(EntityTypeBuilder<Movement> movement)
    {
        movement.Property(m => m.Reason).HasMaxLength(Faults.NoteLength);
        movement.Property(m => m.SearchText).HasMaxLength(SearchWords.MaxLength);
        movement.HasIndex(m => new { m.IngredientId, m.At, m.Sequence });
    }
}

using Foodi.Data.Stock;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Menu;

internal sealed class ProductMapping : IEntityTypeConfiguration<Product>
{
    public void Configure(EntityTypeBuilder<Product> product)
    {
        product.ToTable("Products");
        product.References<Merchant>(nameof(Product.MerchantId));
        product.Property(p => p.Sku).HasMaxLength(Sku.MaxLength);
        product.Property(p => p.SearchText).HasMaxLength(SearchWords.MaxLength);
        product.Property(p => p.Parts).AsJson();
        product.Property(p => p.RequiredGroups).AsJson();
        product.HasIndex(p => p.MerchantId);
        product.HasIndex(p => new { p.MerchantId, p.Sku }).IsUnique();
        product.OwnsMany(p => p.Recipe, line => StockMapping.MapRecipe(line, "RecipeLines", "ProductId"));
        product.OwnsMany(p => p.Modifiers, modifier =>
        {
            modifier.ToTable("Modifiers").HasKey(m => m.Id);
            modifier.Property(m => m.Parts).AsJson();
            modifier.Property(m => m.Removes).AsJson();
            modifier.OwnsMany(m => m.Recipe, line => StockMapping.MapRecipe(line, "ModifierLines", "ModifierId"));
        });
    }
}

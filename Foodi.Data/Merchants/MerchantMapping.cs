using Foodi.Domain.Merchants;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Merchants;

internal sealed class MerchantMapping : IEntityTypeConfiguration<Merchant>
{
    public const string StockRevision = nameof(StockRevision);
    public const string OutboxRevision = nameof(OutboxRevision);

    public void Configure(EntityTypeBuilder<Merchant> merchant)
    {
        merchant.Property(m => m.ContactEmail).HasMaxLength(FieldErrors.EmailLength);
        merchant.Property(m => m.Address).AsJson();
        merchant.Property(m => m.Terms).AsJson();
        merchant.PrimitiveCollection(m => m.AlertRecipients);
        merchant.Property<long>(StockRevision);
        merchant.Property<long>(OutboxRevision);
    }
}

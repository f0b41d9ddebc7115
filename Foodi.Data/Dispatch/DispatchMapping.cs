using Foodi.Domain.Dispatch;
using Foodi.Domain.Drivers;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Dispatch;

internal sealed class DispatchMapping : IEntityTypeConfiguration<DeliveryJob>, IEntityTypeConfiguration<AccountEntry>
{
    public void Configure(EntityTypeBuilder<DeliveryJob> job)
    {
        job.ToTable("Deliveries");
        job.References<Merchant>(nameof(DeliveryJob.MerchantId));
        job.References<Order>(nameof(DeliveryJob.OrderId));
        job.References<Driver>(nameof(DeliveryJob.DriverId));
        job.Property(j => j.Address).HasMaxLength(Destination.AddressLength);
        job.Property(j => j.SearchText).HasMaxLength(SearchWords.MaxLength);
        job.Property(j => j.Reason).HasMaxLength(FieldErrors.NoteLength);
        job.HasIndex(j => new { j.MerchantId, j.Id });
        job.HasIndex(j => new { j.MerchantId, j.Status, j.EndedAt });
        job.HasIndex(j => new { j.DriverId, j.Status });
    }

    public void Configure(EntityTypeBuilder<AccountEntry> entry)
    {
        entry.ToTable("AccountEntries");
        entry.References<Merchant>(nameof(AccountEntry.MerchantId));
        entry.Property(e => e.Note).HasMaxLength(FieldErrors.NoteLength);
        entry.Property(e => e.SearchText).HasMaxLength(SearchWords.MaxLength);
        entry.HasIndex(e => new { e.MerchantId, e.Id });
    }
}

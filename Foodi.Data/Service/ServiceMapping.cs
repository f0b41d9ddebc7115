using Foodi.Domain.Merchants;
using Foodi.Domain.Service;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Service;

internal sealed class ServiceMapping
    : IEntityTypeConfiguration<Tab>, IEntityTypeConfiguration<Settlement>, IEntityTypeConfiguration<Ticket>
{
    public void Configure(EntityTypeBuilder<Tab> tab)
    {
        tab.ToTable("Tabs");
        tab.References<Merchant>(nameof(Tab.MerchantId));
        tab.HasIndex(t => new { t.MerchantId, t.SettledAt });
    }

    public void Configure(EntityTypeBuilder<Settlement> settlement)
    {
        settlement.ToTable("Settlements");
        settlement.References<Merchant>(nameof(Settlement.MerchantId));
        settlement.References<Tab>(nameof(Settlement.TabId));
        settlement.Property(s => s.Payments).AsJson();
        settlement.Property(s => s.Charges).AsJson();
        settlement.Property(s => s.Reason).HasMaxLength(FieldErrors.NoteLength);
        settlement.HasIndex(s => new { s.MerchantId, s.At });
    }

    // It has no foreign keys, whose checks every order would pay for, and neither orders nor merchants are ever
    // deleted.
    public void Configure(EntityTypeBuilder<Ticket> ticket)
    {
        ticket.ToTable("Tickets").HasKey(t => t.OrderId);
        ticket.Property(t => t.OrderId).ValueGeneratedNever();
        ticket.HasIndex(t => new { t.MerchantId, t.At });
    }
}

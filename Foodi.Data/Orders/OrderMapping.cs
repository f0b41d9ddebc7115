using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Orders;

internal sealed class OrderMapping : IEntityTypeConfiguration<Order>
{
    public void Configure(EntityTypeBuilder<Order> order)
    {
        order.ToTable("Orders");
        order.References<Merchant>(nameof(Order.MerchantId));
        order.HasIndex(o => new { o.MerchantId, o.Number }).IsUnique();
        order.HasIndex(o => new { o.MerchantId, o.PlacedAt });
        order.HasIndex(o => new { o.MerchantId, o.VoidedAt }).HasFilter("\"VoidedAt\" IS NOT NULL");
        order.HasIndex(o => new { o.MerchantId, o.Reference }).HasFilter("\"Reference\" IS NOT NULL");

        // It is no instant. Calling it UTC lets every database store it in the same kind of column as the others.
        order.Property(o => o.ClockTime).HasConversion<DateTime?>(
            clock => DateTime.SpecifyKind(clock!.Value, DateTimeKind.Utc),
            stored => DateTime.SpecifyKind(stored!.Value, DateTimeKind.Unspecified));
        order.Property(o => o.VoidReason).HasMaxLength(FieldErrors.NoteLength);
        order.HasMany(o => o.Movements).WithOne().HasForeignKey(m => m.OrderId).OnDelete(DeleteBehavior.Restrict);
        order.OwnsMany(o => o.Lines, line =>
        {
            line.ToTable("OrderLines").HasKey("OrderId", nameof(OrderLine.Position));
            line.Property(l => l.Position).ValueGeneratedNever();
            line.Property(l => l.Modifiers).AsJson();
            line.References<Product>(nameof(OrderLine.ProductId));
        });
    }
}

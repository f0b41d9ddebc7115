using Foodi.Domain.Merchants;
using Foodi.Domain.Tills;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Tills;

internal sealed class TillMapping : IEntityTypeConfiguration<Connection>
{
    public void Configure(EntityTypeBuilder<Connection> connection)
    {
        connection.ToTable("Connections");
        connection.References<Merchant>(nameof(Connection.MerchantId));
        connection.Property(c => c.Location).AsJson();
        connection.Property(c => c.EncryptedToken).HasNoMaxLength();
        connection.Property(c => c.LastError).HasMaxLength(FieldErrors.NoteLength);
        connection.Property(c => c.Gap).HasMaxLength(FieldErrors.NoteLength);
    }
}

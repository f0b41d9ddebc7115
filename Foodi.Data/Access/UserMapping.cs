using Foodi.Domain.Drivers;
using Foodi.Domain.Merchants;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Access;

internal sealed class UserMapping : IEntityTypeConfiguration<User>
{
    public void Configure(EntityTypeBuilder<User> user)
    {
        user.References<Merchant>(nameof(User.MerchantId));
        user.References<Driver>(nameof(User.DriverId));
        user.HasIndex(u => u.DriverId).IsUnique();
        user.Property(u => u.PinHash).HasNoMaxLength();
        user.Property(u => u.PasswordHash).HasNoMaxLength();
    }
}

using Foodi.Domain.Drivers;
using Foodi.Domain.Merchants;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Access;

/// <summary>Someone who signs in. The email address is also the user name.</summary>
internal sealed class User : IdentityUser<int>
{
    /// <summary>None for a driver.</summary>
    public int? MerchantId { get; init; }

    public int? DriverId { get; init; }

    public string Name { get; set; } = "";

    public Role Role { get; set; }

    public bool Disabled { get; set; }

    public Account AsAccount() => new(Id, MerchantId, Name, Email!, Role, Disabled, ConcurrencyStamp!);
}

internal sealed class UserMapping : IEntityTypeConfiguration<User>
{
    public void Configure(EntityTypeBuilder<User> user)
    {
        user.References<Merchant>(nameof(User.MerchantId));
        user.References<Driver>(nameof(User.DriverId));
        user.HasIndex(u => u.DriverId).IsUnique();
        user.Property(u => u.PasswordHash).HasNoMaxLength();
    }
}

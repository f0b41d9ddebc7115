using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace Foodi.Data.Storage;

/// <summary>
/// The one model, to which each feature's mapping adds its tables. Each database derives a context from it to hold
/// its own migrations.
/// </summary>
internal abstract class FoodiDb(DbContextOptions options)
    : IdentityUserContext<User, int>(options), IDataProtectionKeyContext
{
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        Columns.Configure(configurationBuilder);

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<DataProtectionKey>().Property(key => key.Xml).HasNoMaxLength();
        builder.ApplyConfigurationsFromAssembly(typeof(FoodiDb).Assembly);
    }
}

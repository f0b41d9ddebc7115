using Foodi.Domain.Drivers;
using Foodi.Domain.Merchants;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Merchants;

/// <summary>The one row that says this database has been set up. Its fixed key lets only one of two racers in.</summary>
internal sealed record Installation(bool IsDemo, DateTimeOffset SetUpAt)
{
    public int Id { get; private init; } = 1;
}

internal sealed class InstallationMapping : IEntityTypeConfiguration<Installation>
{
    public void Configure(EntityTypeBuilder<Installation> installation) =>
        installation.Property(i => i.Id).ValueGeneratedNever();
}

/// <summary>
/// What an installation uses beyond one restaurant's stock. What it does not use, its screens leave out.
/// </summary>
internal sealed record Uses(bool SeveralMerchants = false, bool Drivers = false)
{
    public bool Any => SeveralMerchants || Drivers;
}

internal sealed class InstallationQueries(Database database) : IQuery
{
    public Task<bool> IsSetUp() => database.Read(db => db.Set<Installation>().AnyAsync());

    /// <summary>The restaurant that it was set up with. Null until then.</summary>
    public Task<Merchant?> Operator() =>
        database.Read(db => db.Set<Merchant>().OrderBy(m => m.Id).FirstOrDefaultAsync());

    public Task<Uses> Uses() =>
        database.Read(async db => new Uses(await db.Set<Merchant>().CountAsync() > 1, await db.Set<Driver>().AnyAsync()));
}

using Foodi.Domain.Drivers;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Drivers;

// Merchants' doors do not exclude one another, so it is the serializable transaction that keeps two of them off one
// driver: the second collides, runs again, and finds the driver busy.
internal sealed class DriverBook(FoodiDb db) : IDriverBook
{
    public Task<Driver?> Find(int id) => db.Set<Driver>().SingleOrDefaultAsync(driver => driver.Id == id);

    public async Task<Whereabouts> WhereIs(Driver driver) => (await db.Set<Whereabouts>().FindAsync(driver.Id))!;

    public Task<List<Driver>> Holders(string licenseKey, string plateKey) =>
        db.Set<Driver>().Where(driver => driver.LicenseKey == licenseKey || driver.PlateKey == plateKey).ToListAsync();

    public async Task<Driver?> NearestTo(Position? place, DateTimeOffset now) =>
        await new FreeDrivers(db, now).NearestTo(place, limit: 1) is [var nearest] ? await Find(nearest.Id) : null;

    public async Task Add(Driver driver)
    {
        db.Add(driver);
        await db.SaveChangesAsync();
        db.Add(new Whereabouts(driver.Id));
    }

    public void Add(ApiToken token) => db.Add(token);
}

internal sealed class DriverMapping : IEntityTypeConfiguration<Driver>, IEntityTypeConfiguration<Whereabouts>
{
    public void Configure(EntityTypeBuilder<Driver> driver)
    {
        driver.ToTable("Drivers");
        driver.Property(d => d.SearchText).HasMaxLength(SearchWords.MaxLength);
        driver.HasIndex(d => d.LicenseKey).IsUnique();
        driver.HasIndex(d => d.PlateKey).IsUnique();
    }

    public void Configure(EntityTypeBuilder<Whereabouts> whereabouts)
    {
        whereabouts.HasKey(w => w.DriverId);
        whereabouts.References<Driver>(nameof(Whereabouts.DriverId));
        whereabouts.HasIndex(w => new { w.Lat, w.Lng });
    }
}

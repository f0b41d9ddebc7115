using Microsoft.EntityFrameworkCore.Design;

namespace Foodi.Data.Storage.SqlServer;

internal sealed class SqlServerDb(DbContextOptions<SqlServerDb> options) : FoodiDb(options)
{
    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);

        // The usual collation takes "a" for "A", and ignores characters it has no weight for. Keys must not.
        var exact = builder.Model.GetEntityTypes()
            .SelectMany(entity => entity.GetProperties())
            .Where(property => property.Name is "Key" or "Sku" or "Reference" or "SearchText"
                || (property.ClrType == typeof(string) && property.GetContainingIndexes().Any(index => index.IsUnique)));
        foreach (var property in exact)
        {
            property.SetCollation("Latin1_General_100_BIN2");
        }
    }

    internal sealed class AtDesignTime : IDesignTimeDbContextFactory<SqlServerDb>
    {
        public SqlServerDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<SqlServerDb>().UseSqlServer().Options);
    }
}

using Microsoft.EntityFrameworkCore.Design;

namespace Foodi.Data.Storage.PostgreSql;

internal sealed class PostgreSqlDb(DbContextOptions<PostgreSqlDb> options) : FoodiDb(options)
{
    // Until autovacuum comes by, plans made for a small table would compare each order with each imported reference.
    public override Task RecountOrders() =>
        Database.ExecuteSqlRawAsync("ANALYZE (SKIP_LOCKED) \"Orders\", \"OrderLines\"");

    internal sealed class AtDesignTime : IDesignTimeDbContextFactory<PostgreSqlDb>
    {
        public PostgreSqlDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<PostgreSqlDb>().UseNpgsql().Options);
    }
}

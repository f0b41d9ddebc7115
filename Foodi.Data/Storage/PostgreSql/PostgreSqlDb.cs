using Microsoft.EntityFrameworkCore.Design;

namespace Foodi.Data.Storage.PostgreSql;

internal sealed class PostgreSqlDb(DbContextOptions<PostgreSqlDb> options) : FoodiDb(options)
{
    internal sealed class AtDesignTime : IDesignTimeDbContextFactory<PostgreSqlDb>
    {
        public PostgreSqlDb CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<PostgreSqlDb>().UseNpgsql().Options);
    }
}

using Microsoft.EntityFrameworkCore.Design;

namespace Foodi.Data.Storage.Sqlite;

internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : FoodiDb(options)
{
    internal sealed class AtDesignTime : IDesignTimeDbContextFactory<SqliteDb>
    {
        public SqliteDb CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);
    }
}

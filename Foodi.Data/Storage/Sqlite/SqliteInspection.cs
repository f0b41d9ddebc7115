using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Foodi.Data.Storage.Sqlite;

/// <summary>Looks for damage in a database file, on a connection of its own that has cached none of its pages.</summary>
internal static class SqliteInspection
{
    /// <summary>Reads every page.</summary>
    /// <returns>Why the file cannot be used, or null if it can.</returns>
    public static async Task<string?> ObjectionTo(SqliteFile file)
    {
        if (!file.Exists || new FileInfo(file.FullName).Length == 0)
        {
            return file.NewestBackup() is not { } backup ? null
                : $"{file.FullName} is {(file.Exists ? "empty" : "missing")}, but there are backups beside it. "
                    + $"Bring the newest back with: foodi restore \"{backup}\". To start afresh, move them away.";
        }

        return await DamageTo(file, async () => (await file.Ask("PRAGMA quick_check(1)")).Find(found => found != "ok"));
    }

    /// <summary>Reads only the first and the last row of each table, which takes no time at any size.</summary>
    public static Task<string?> Probe(SqliteFile file) => DamageTo(file, async () =>
    {
        var tables =
            await file.Ask("SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND NOT wr");
        await file.Ask(string.Join(" UNION ALL ", tables.Select(table => table.Replace("\"", "\"\"")).Select(table =>
            $"""
            SELECT '' || IFNULL((SELECT rowid FROM "{table}" NOT INDEXED ORDER BY rowid LIMIT 1), '')
                || IFNULL((SELECT rowid FROM "{table}" NOT INDEXED ORDER BY rowid DESC LIMIT 1), '')
            """)));
        return null;
    });

    public static bool IsDamage(this SqliteException error) =>
        error.SqliteErrorCode is raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB;

    private static async Task<string?> DamageTo(SqliteFile file, Func<Task<string?>> look)
    {
        string? damage;
        try
        {
            damage = await look();
        }
        catch (SqliteException error) when (error.IsDamage())
        {
            damage = error.Message;
        }

        return damage is null ? null
            : $"{file.FullName} is damaged ({damage.TrimEnd('.')}). Stop Foodi, and bring a backup back with: "
                + $"foodi restore {(file.NewestBackup() is { } backup ? $"\"{backup}\"" : "FILE")}";
    }
}

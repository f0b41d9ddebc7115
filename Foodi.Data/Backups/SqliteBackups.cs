using Foodi.Data.Startup;
using Foodi.Data.Storage.Sqlite;
using Microsoft.Data.Sqlite;

namespace Foodi.Data.Backups;

/// <summary>
/// Takes and restores copies of a SQLite database. Neither migrates it, and each answers with what it did.
/// </summary>
internal sealed class SqliteBackups(DatabaseEngine engine, Database database, TimeProvider clock) : IUseCase
{
    public static readonly Conflict NotSqlite = new(
        "not_sqlite",
        "Foodi backs up and restores only SQLite. Use your database's own tools; docs/configuration.md has their commands.");

    public async Task<Result<string>> Take(string path)
    {
        var copy = new SqliteFile(path);
        if (engine is not SqliteEngine { File: var live })
        {
            return NotSqlite;
        }

        // A scheduled backup that is pointed at the wrong place must not pass for ever.
        if (!live.Exists)
        {
            return new Conflict("no_database", $"There is no database at {live.FullName}. Check Foodi:DataDirectory.");
        }

        if (Path.Exists(copy.FullName) || !Directory.Exists(Path.GetDirectoryName(copy.FullName)))
        {
            return new Conflict("bad_target", $"{copy.FullName} must be a new file, in a folder that exists.");
        }

        using var occupied = engine.Occupy();
        await live.CopyTo(copy);
        if (await FaultOf(copy) is { } fault)
        {
            File.Delete(copy.FullName);
            return new Conflict("bad_database", $"{live.FullName} was not backed up: {fault}");
        }

        return $"Backed up {live.FullName} to {copy.FullName}.";
    }

    public async Task<Result<string>> Restore(string path)
    {
        var copy = new SqliteFile(path);
        if (engine is not SqliteEngine { File: var live })
        {
            return NotSqlite;
        }

        using var alone = live.TryLock(SqliteEngine.InUse, shared: false);
        if (alone is null)
        {
            return new Conflict("in_use", $"A running Foodi is using {live.FullName}. Stop it first.");
        }

        if (((copy.Exists ? await FaultOf(copy) : "There is no such file.") ?? await Objection(copy)) is { } fault)
        {
            return new Conflict("bad_backup", $"{copy.FullName} was not restored, and nothing was changed. {fault}");
        }

        // Beside the database, because the backups may be on another disk, from which a move is no single step.
        var staged = new SqliteFile($"{live.FullName}.restoring");
        File.Delete(staged.FullName);
        await copy.CopyTo(staged);
        var kept = live.Exists ? await SetAside(live) : null;

        // An old log that stayed would be played into the new database.
        File.Delete($"{live.FullName}-wal");
        File.Delete($"{live.FullName}-shm");
        File.Move(staged.FullName, live.FullName, overwrite: true);
        return $"Restored {copy.FullName}.{(kept is null ? "" : $" The database it replaced is now {kept.FullName}.")}"
            + " Stored passwords and tokens came with it. Settings of the command line or the environment did not: give those again.";
    }

    private static async Task<string?> FaultOf(SqliteFile file)
    {
        try
        {
            if (await file.Ask("PRAGMA integrity_check") is [not "ok" and var damage, ..])
            {
                return $"It is damaged: {damage}";
            }

            if (await file.Ask("PRAGMA foreign_key_check") is [var table, ..])
            {
                return $"It is damaged: {table} refers to missing rows.";
            }

            var isFoodis = (await file.Ask("SELECT name FROM sqlite_master")).Contains("Installation");
            return !isFoodis ? "It is no Foodi database."
                : await file.Ask("SELECT Id FROM Installation") is [] ? "It holds no restaurant."
                : null;
        }
        catch (SqliteException unreadable)
        {
            return $"It cannot be read: {unreadable.Message}";
        }
    }

    private async Task<string?> Objection(SqliteFile copy)
    {
        await using var db = database.Open();
        var applied = await copy.Ask("SELECT MigrationId FROM __EFMigrationsHistory");
        return applied.Except(db.Database.GetMigrations()).Any() ? Migrator.MadeByNewer : null;
    }

    // What is being replaced may well be damaged. Then its bytes are kept, as they are.
    private async Task<SqliteFile> SetAside(SqliteFile live)
    {
        var kept = live.BackupNamed("replaced", clock.GetUtcNow());
        string[] endings = ["", "-wal"];
        foreach (var ending in endings.Where(ending => File.Exists(live.FullName + ending)))
        {
            File.Copy(live.FullName + ending, kept.FullName + ending);
            await using var written = File.OpenWrite(kept.FullName + ending);
            written.Flush(flushToDisk: true);
        }

        return kept;
    }
}

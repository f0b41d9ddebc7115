using Foodi.Data.Merchants;
using Foodi.Data.Storage.Sqlite;
using Foodi.Domain.Merchants;
using Microsoft.Data.Sqlite;

namespace Foodi.Data.Backups;

/// <param name="Failure">Why the last try on this run of Foodi failed, if it did.</param>
internal sealed record BackupOverview(string Folder, BackupSettings Settings, List<BackupFile> Files, string? Failure);

/// <summary>Takes the nightly backup of a SQLite database, and those that an admin asks for.</summary>
internal sealed class AutomaticBackups(
    DatabaseEngine engine,
    SqliteBackups backups,
    BackupSettings settings,
    InstallationQueries installation,
    BackupFailureMail mail,
    TimeProvider clock) : IUseCase
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromHours(1);

    private static readonly Conflict Busy = new("in_progress", "A backup is being taken just now.");

    private volatile Failed? failed;

    private SqliteFile? Live => (engine as SqliteEngine)?.File;

    /// <returns>Null on a database server, whose backups are its own job.</returns>
    public BackupOverview? Overview(Caller caller)
    {
        caller.MustAdminister(Permissions.Manage);
        return Live is { } live ? new(live.BackupFolder, settings, new BackupFolder(live).List(), failed?.Cause) : null;
    }

    /// <returns>Null unless it is one of the folder's backups.</returns>
    public string? PathOf(Caller caller, string name) =>
        Overview(caller)?.Files.Find(file => file.Name == name) is { } found
            ? new BackupFolder(Live!).PathOf(found)
            : null;

    public async Task<Result<BackupFile>> TakeNow(Caller caller) =>
        !caller.MayAdminister(Permissions.Manage) ? new Forbidden()
        : Live is { } live ? await Take(live, BackupFolder.ByHand)
        : SqliteBackups.NotSqlite;

    /// <summary>One is due if none has been taken since the hour last came round.</summary>
    /// <returns>Why it failed, if it did.</returns>
    public async Task<string?> TakeIfDue()
    {
        var now = clock.GetUtcNow();
        if (Live is not { } live
            || settings.Keep == 0
            || (now - failed?.At)?.Duration() < RetryAfter
            || await installation.Operator() is not { } first)
        {
            return null;
        }

        var nights = new TradingCalendar(first.TimeZone, new TimeOnly(settings.Hour, 0));
        if (LastNightly(live, now) >= nights.StartOf(nights.DayOf(now))
            || (await Take(live, BackupFolder.Nightly)).Refusal is var refusal && refusal == Busy)
        {
            return null;
        }

        await (refusal is null ? mail.Rearm(first) : mail.SendOnce(first, refusal.Message));
        return refusal?.Message;
    }

    // One that is dated in the future was taken under a wrong clock.
    private static DateTimeOffset? LastNightly(SqliteFile live, DateTimeOffset now)
    {
        try
        {
            return new BackupFolder(live)
                .List()
                .Find(file => file.Occasion == BackupFolder.Nightly && file.At <= now)?.At;
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private async Task<Result<BackupFile>> Take(SqliteFile live, string occasion)
    {
        Result<BackupFile> taken;
        try
        {
            using var alone = live.TryLock("backup", shared: false);
            if (alone is null)
            {
                return Busy;
            }

            // SQLite's calls block, and a page that asked has to go on drawing.
            taken = await Task.Run(
                () => new BackupFolder(live).Add(occasion, clock.GetUtcNow(), settings.Keep, backups.Take));
        }
        catch (Exception trouble) when (trouble is IOException or UnauthorizedAccessException or SqliteException)
        {
            taken =
                new Conflict("backup_failed", $"Could not write a backup to {live.BackupFolder}. {trouble.Message}");
        }

        failed = taken.IsRefused ? new Failed(clock.GetUtcNow(), taken.Refusal.Message) : null;
        return taken;
    }

    private sealed record Failed(DateTimeOffset At, string Cause);
}

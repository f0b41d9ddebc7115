using System.CommandLine;
using Foodi.Data.Backups;
using Foodi.Web.Commands;

namespace Foodi.Web.Backups;

internal static class BackupCommands
{
    public static Command Backup(CommandLine foodi) => Create(
        foodi,
        new Command("backup", "Copy the SQLite database to a new file, also while orders run."),
        (backups, file) => backups.Take(file));

    public static Command Restore(CommandLine foodi) => Create(
        foodi,
        new Command("restore", "Verify a backup and put it in the SQLite database's place. Stop Foodi first."),
        (backups, file) => backups.Restore(file));

    private static Command Create(CommandLine foodi, Command verb, Func<SqliteBackups, string, Task<Result<string>>> run)
    {
        var file = new Argument<string>("FILE") { Description = "The backup." };
        verb.Add(file);
        verb.SetAction(parsed => foodi.With<SqliteBackups>(
            parsed,
            async backups => parsed.GetValue(file) is [_, ..] path
                ? CommandLine.Print(await run(backups, path))
                : CommandLine.Fail("FILE is empty."),
            prepare: false));
        return verb;
    }
}

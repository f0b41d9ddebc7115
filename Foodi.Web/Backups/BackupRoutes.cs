using Foodi.Data.Activity;
using Foodi.Data.Backups;
using Foodi.Web.Authorization;
using Microsoft.AspNetCore.Authorization;

namespace Foodi.Web.Backups;

internal static class BackupRoutes
{
    public static void MapBackupDownloads(this WebApplication app) => app.MapGet("/downloads/backups/{name}", Download)
        .ExcludeFromDescription()
        .RequireAuthorization((IAuthorizeData)new RequiresAttribute(Permissions.Administer));

    private static async Task<IResult> Download(
        HttpContext http,
        string name,
        AutomaticBackups backups,
        ActivityTrail trail)
    {
        var caller = http.User.AsCaller()!;
        if (backups.PathOf(caller, name) is not { } path)
        {
            return Results.NotFound();
        }

        try
        {
            await trail.NoteDownload(caller, $"Backup {name}");
        }
        catch (Exception trouble) when (
            http.RequestServices.GetRequiredService<DatabaseEngine>().Diagnose(trouble) is not null)
        {
            // A full or damaged database is when a backup is wanted most.
        }

        return Results.File(path, "application/vnd.sqlite3", $"foodi-{name}");
    }
}

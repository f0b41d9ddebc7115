namespace Foodi.Web.Shell;

/// <summary>
/// What a page request gets while the database is away. It is plain HTML, because signing in needs the database.
/// </summary>
internal static class OutagePage
{
    private const string Html =
        """
        <!DOCTYPE html>
        <html lang="en">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <meta http-equiv="refresh" content="3">
            <title>Waiting for the database · Foodi</title>
            <main style="max-width: 420px; margin: 15vh auto; padding: 16px; font: 16px/1.5 system-ui, sans-serif">
                <img src="/favicon.svg" alt="Foodi" width="44" height="44">
                <h1 style="font-size: 1.5rem">Foodi cannot reach its database</h1>
                <p>Nothing that was saved is lost, and your basket is kept. This page tries again by itself.</p>
            </main>
        </html>
        """;

    public static void UseOutagePage(this WebApplication app)
    {
        var engine = app.Services.GetRequiredService<DatabaseEngine>();
        app.Use(async (http, next) =>
        {
            try
            {
                await next(http);
            }
            catch (Exception trouble) when (!http.Response.HasStarted && engine.Diagnose(trouble) is not null)
            {
                await Results.Content(
                    Html,
                    "text/html; charset=utf-8",
                    statusCode: StatusCodes.Status503ServiceUnavailable)
                    .ExecuteAsync(http);
            }
        });
    }
}

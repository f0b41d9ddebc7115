using Foodi.Domain.Drivers;
using Microsoft.JSInterop;

namespace Foodi.Web.Drivers;

/// <summary>Asks the browser where it is.</summary>
internal sealed class Locator(IJSRuntime browser)
{
    public async Task<Result<PingFields>> Locate()
    {
        Fix fix;
        try
        {
            fix = await browser.InvokeAsync<Fix>("foodiLocate");
        }
        catch (Exception gone) when (gone is JSDisconnectedException or TaskCanceledException)
        {
            fix = new Fix("unanswered", null);
        }

        return fix.At is { } at ? at : new Conflict("no_position", fix.Error switch
        {
            "denied" => "Location is denied. Allow it for this site in your browser's settings, or you get no jobs.",
            "insecure" => "Your browser shares its location only over HTTPS. Ask the admin for Foodi's https:// address.",
            _ => "Your phone cannot tell where it is. Check that its location is switched on.",
        });
    }

    private sealed record Fix(string? Error, PingFields? At);
}

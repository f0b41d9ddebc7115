using System.Text;
using System.Text.Json;
using Microsoft.JSInterop;

namespace Foodi.Web.Screens.Forms;

/// <summary>Reads and writes what the browser keeps, and calls it where it may have gone.</summary>
internal static class DeviceStore
{
    /// <summary>Lasts as long as the browser's tab.</summary>
    public const string InTab = "sessionStorage";

    public const string OnDevice = "localStorage";

    /// <summary>Stored JSON is ASCII, and at most doubles on its way, so a part fits into one 32 KB message.</summary>
    private const int PartLength = 12_000;

    private const int MaxLength = 2_000_000;

    private static readonly JsonSerializerOptions Format = new()
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string Json<T>(T value) => JsonSerializer.Serialize(value, Format);

    /// <returns>Null if nothing is stored there, or nothing that can be read.</returns>
    public static async Task<T?> Load<T>(this IJSRuntime browser, string storage, string slot)
        where T : class
    {
        var text = new StringBuilder();
        string? part;
        do
        {
            part = await browser.InvokeAsync<string?>(
                "foodi.read",
                CancellationToken.None,
                [storage, slot, text.Length, PartLength]);
            text.Append(part);
        }
        while (part?.Length == PartLength && text.Length < MaxLength);

        try
        {
            return JsonSerializer.Deserialize<T>(text.ToString(), Format);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <returns>False if the browser has gone, and so has not heard it.</returns>
    public static async Task<bool> Tell(this IJSRuntime browser, string function, params object?[] arguments)
    {
        try
        {
            await browser.InvokeVoidAsync(function, arguments);
            return true;
        }
        catch (Exception gone) when (gone is JSDisconnectedException or TaskCanceledException)
        {
            return false;
        }
    }
}

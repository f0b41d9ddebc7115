using System.Text.Json;
using Foodi.Web.Screens;
using Microsoft.JSInterop;

namespace Foodi.Web.Orders;

/// <summary>
/// Keeps the basket in the browser tab, where it outlives a refresh, a lost connection and the server itself.
/// </summary>
internal sealed class BasketStore(IJSRuntime browser, CurrentUser user)
{
    private static readonly JsonSerializerOptions Format = new()
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private string Slot => $"foodi-basket-{user.Caller.UserId}";

    public async Task<Basket> Load()
    {
        try
        {
            var stored = JsonSerializer.Deserialize<Basket>(
                await browser.InvokeAsync<string?>("sessionStorage.getItem", Slot) ?? "null",
                Format);
            return stored is { IsEmpty: false }
                && Guid.TryParseExact(stored.Key, "N", out _)
                && !stored.Lines.Contains(null!)
                ? stored
                : Basket.New();
        }
        catch (JsonException)
        {
            return Basket.New();
        }
    }

    /// <returns>False if the browser has gone, and so does not have it.</returns>
    public async Task<bool> Save(Basket basket)
    {
        try
        {
            await browser.InvokeVoidAsync("sessionStorage.setItem", Slot, JsonSerializer.Serialize(basket, Format));
            return true;
        }
        catch (Exception gone) when (gone is JSDisconnectedException or TaskCanceledException)
        {
            return false;
        }
    }
}

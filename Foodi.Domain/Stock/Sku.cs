namespace Foodi.Domain.Stock;

internal static class Sku
{
    public const int MaxLength = 64;

    public static string Read(FieldErrors errors, string? text) => errors.Text("sku", text, MaxLength).ToUpperInvariant();

    /// <summary>A SKU for someone who has none: "Crème fraîche" becomes CREME-FRAICHE.</summary>
    public static string From(string name)
    {
        var words = SearchWords.Of(name).Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("item");
        return string.Concat(string.Join('-', words).Where(c => !char.IsSurrogate(c)).Take(MaxLength)).ToUpperInvariant();
    }

    public static Conflict Taken(string sku, string owner) =>
        new("duplicate_sku", $"The SKU {sku} already belongs to {owner}.", Field: "sku");
}

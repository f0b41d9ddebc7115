namespace Foodi.Domain.Stock;

internal static class Sku
{
    public const int MaxLength = 64;

    public static string Read(FieldErrors errors, string? text) => errors.Text("sku", text, MaxLength).ToUpperInvariant();

    /// <summary>A SKU for someone who has none: "Crème fraîche" becomes CREME-FRAICHE.</summary>
    public static string From(string name)
    {
        var words = SearchWords.Plain(name).Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("item");
        return string.Concat(string.Join('-', words).Where(c => !char.IsSurrogate(c)).Take(MaxLength)).ToUpperInvariant();
    }

    /// <summary>The SKU made from a name, and then the same with -2, -3 and so on, for when that is taken.</summary>
    public static IEnumerable<string> Candidates(string name)
    {
        var plain = From(name);
        var stem = plain[..Math.Min(plain.Length, MaxLength - 8)];
        return Enumerable.Range(2, 9_999_998).Select(number => $"{stem}-{number}").Prepend(plain);
    }

    public static Conflict Taken(string sku, string owner) =>
        new("duplicate_sku", $"The SKU {sku} already belongs to {owner}.", Field: "sku");
}

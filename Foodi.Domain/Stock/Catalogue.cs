namespace Foodi.Domain.Stock;

/// <summary>A restaurant's ingredients or dishes, as a file or another till finds them: by SKU, else by name.</summary>
internal sealed class Catalogue<T>(IReadOnlyCollection<T> items, Func<T, string?> skuOf, Func<T, string> nameOf)
    where T : class
{
    private readonly ILookup<string, T> bySku = items.ToLookup(item => Names.KeyOf(skuOf(item) ?? ""));
    private readonly ILookup<string, T> byName = items.ToLookup(item => Names.KeyOf(nameOf(item)));
    private readonly HashSet<string> reserved = [];
    private readonly Dictionary<string, int> madeUp = [];
    private readonly HashSet<T> claimed = [];

    /// <summary>For a row that only refers to one. Either cell may hold a SKU or a name.</summary>
    /// <returns>Several if they share the name.</returns>
    public List<T> Find(string? sku, string? name) =>
        WithSku(sku) is { } exact ? [exact]
        : Named(name ?? sku).ToList() is [_, ..] named ? named
        : sku is null && WithSku(name) is { } coded ? [coded]
        : [];

    public bool HasSku(string sku) => WithSku(sku) is not null;

    /// <summary>Whether the SKU is one item's, and the name another's.</summary>
    public bool Disagree(string? sku, string? name) =>
        WithSku(sku) is { } item && Named(name).Any() && !Named(name).Contains(item);

    /// <summary>
    /// Keeps the file's own SKUs from being made up for another row, or their owners from being renamed.
    /// </summary>
    public void Reserve(IEnumerable<string?> skus) => reserved.UnionWith(skus.OfType<string>().Select(Names.KeyOf));

    /// <summary>For a row that describes one.</summary>
    /// <returns>Nothing for a new one, and several if they share the name.</returns>
    public List<T> Claim(string? sku, string? name)
    {
        List<T> found = WithSku(sku) is { } exact
            ? [exact]
            : [.. Named(name).Where(item => sku is null || !IsSpokenFor(item))];
        claimed.UnionWith(found);
        return found;
    }

    public string MakeUpSku(string name)
    {
        var plain = Sku.From(name);
        var (sku, stem) = (plain, plain[..Math.Min(plain.Length, Sku.MaxLength - 8)]);
        while (WithSku(sku) is not null || !reserved.Add(Names.KeyOf(sku)))
        {
            sku = $"{stem}-{madeUp[stem] = madeUp.GetValueOrDefault(stem, 1) + 1}";
        }

        return sku;
    }

    private bool IsSpokenFor(T item) => claimed.Contains(item) || reserved.Contains(Names.KeyOf(skuOf(item) ?? ""));

    private T? WithSku(string? sku) => sku is null ? null : bySku[Names.KeyOf(sku)].FirstOrDefault();

    private IEnumerable<T> Named(string? name) => name is null ? [] : byName[Names.KeyOf(name)];
}

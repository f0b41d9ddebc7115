using Foodi.Domain.Stock;

namespace Foodi.Web.Stock;

internal static class NameSearch
{
    /// <summary>
    /// Those that have every word that was typed: an exact match first, then those that start with it.
    /// </summary>
    /// <param name="codeOf">Its SKU, or whatever else finds it.</param>
    public static IEnumerable<T> Matching<T>(
        this IEnumerable<T> all,
        string typed,
        Func<T, string> nameOf,
        Func<T, string?> codeOf)
    {
        var wanted = SearchWords.Of(typed);
        var words = wanted.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return
            from item in words is [] ? [] : all
            let name = SearchWords.Of(nameOf(item))
            let code = SearchWords.Of(codeOf(item))
            where words.All(
                word => name.Contains(word, StringComparison.Ordinal) || code.Contains(word, StringComparison.Ordinal))
            orderby name != wanted && code != wanted, !name.StartsWith(wanted, StringComparison.Ordinal), name.Length
            select item;
    }

    public static IEnumerable<IngredientSummary> Matching(this IEnumerable<IngredientSummary> all, string typed) =>
        all.Matching(typed, ingredient => ingredient.Name, ingredient => ingredient.Sku);
}

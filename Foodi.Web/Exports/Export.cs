namespace Foodi.Web.Exports;

/// <summary>A table on its way out.</summary>
/// <param name="Rows">Each value is text, a number, a truth, a time on the restaurant's clock, or nothing.</param>
internal sealed record Export(IReadOnlyList<string> Header, IAsyncEnumerable<object?[]> Rows)
{
    public static Export Of<T>(IAsyncEnumerable<T> items, params (string Name, Func<T, object?> Value)[] columns) =>
        new(
            [.. columns.Select(column => column.Name)],
            items.Select(item => Array.ConvertAll(columns, column => column.Value(item))));

    public static Export Of<T>(IEnumerable<T> items, params (string Name, Func<T, object?> Value)[] columns) =>
        Of(items.ToAsyncEnumerable(), columns);
}

internal enum FileFormat
{
    Csv,
    Xlsx,
}

namespace Foodi.Domain.Imports.Reading;

/// <summary>Finds the columns of long codes that a spreadsheet has turned into numbers such as 5E+17.</summary>
internal static class RoundedCodes
{
    private static readonly Field[] Codes =
        [Fields.Sku, Fields.ProductSku, Fields.IngredientSku, Fields.Order, Fields.OfferSku, Fields.Code];

    /// <returns>One fault for each, which offers the other columns that could be read in its place.</returns>
    public static IEnumerable<FileFault> In(Layout layout) =>
        from column in layout.Columns
        where Codes.Contains(column.Key)
        let rows = layout.Rows
            .Where(row => row[column.Value.Index].Text is [>= '1' and <= '9', .., 'E', '+', _, _])
            .ToList()
        where rows is not []
        let others = layout.Unread.FindAll(header => column.Key.RankOf(header) is not null)
        select new FileFault(
            rows[0].Number,
            column.Value.Label,
            $"A spreadsheet has rounded this as a number{(rows.Count > 1 ? $", in {rows.Count:N0} rows" : "")}. "
            + $"Keep the column as text, and export it again{(others is [] ? "" : $", or use \"{others[0].Text}\"")}.",
            others is [] ? null : layout.WhichIs(column.Key, others));
}

using Foodi.Data.Service;

namespace Foodi.Web.Exports;

/// <summary>
/// A row for each figure of each day. A day's rows of one kind add up: methods, people and rates to its takings.
/// </summary>
internal static class TakingsExport
{
    public static Export Of(List<(DateOnly Day, Takings Takings)> days) => Export.Of(
        days.SelectMany(day => RowsOf(day.Takings), (day, row) => (day.Day, Row: row)),
        ("day", each => each.Day.ToString("O", System.Globalization.CultureInfo.InvariantCulture)),
        ("kind", each => each.Row.Kind),
        ("name", each => each.Row.Name),
        ("amount", each => each.Row.Amount),
        ("net", each => each.Row.Amount - each.Row.Tax),
        ("tax", each => each.Row.Tax),
        ("by", each => each.Row.By),
        ("reason", each => each.Row.Reason));

    private static IEnumerable<Row> RowsOf(Takings takings) =>
    [
        .. takings.ByMethod.Select(paid => new Row("method", Choices.Spell(paid.Method), paid.Amount)),
        .. takings.ByPerson.Select(person => new Row("person", person.Name, person.ByMethod.Sum(paid => paid.Amount))),
        .. takings.ByRate.Select(rate => new Row("tax_rate", $"{rate.Percent}%", rate.Amount, rate.Tax)),
        .. takings.Discounts.Select(entry => RowOf("discount", entry)),
        .. takings.Refunds.Select(entry => RowOf("refund", entry)),
        .. takings.Voids.Select(entry => RowOf("void", entry)),
    ];

    private static Row RowOf(string kind, TakingsEntry entry) =>
        new(kind, entry.Subject, entry.Amount, Tax: null, entry.By, entry.Reason);

    private sealed record Row(
        string Kind,
        string Name,
        decimal Amount,
        decimal? Tax = null,
        string? By = null,
        string? Reason = null);
}

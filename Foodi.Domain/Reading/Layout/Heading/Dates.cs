using System.Text.RegularExpressions;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Heading;

/// <summary>Reads a document's date and due day.</summary>
internal sealed partial class Dates
{
    private static readonly string[][] Months =
    [
        ["jan", "ene", "gen"], ["feb", "fev"], ["mar", "maa", "mrz", "mrt"], ["apr", "avr", "abr"],
        ["may", "mai", "mag", "mei"], ["jun", "juin", "giu"], ["jul", "juil", "lug"], ["aug", "aou", "ago"],
        ["sep", "set"], ["oct", "okt", "ott", "out"], ["nov"], ["dec", "dez", "dic"],
    ];

    private readonly IReadOnlyList<Row> rows;
    private readonly DateOnly today;
    private readonly bool isMonthFirst;

    public Dates(IReadOnlyList<Row> rows, ReadingHints hints)
    {
        (this.rows, today) = (rows, hints.Today);
        var printed = rows
            .SelectMany(row => Printed().Matches(Label.Fold(row.Text)))
            .Where(date => date.Groups["mark"].Value is "/" or "-")
            .ToList();
        var votes = printed.Count(date => Part(date, "b") > 12) - printed.Count(date => Part(date, "a") > 12);

        // Canada writes dates both ways, and an invoice is not from the future.
        isMonthFirst = votes != 0 ? votes > 0
            : hints.Country == "CA" && printed is [var first, ..] ? IsNearerMonthFirst(first)
            : hints.Country is "US" or "PH" or "PR";
    }

    public DateOnly? Issued() =>
        First(Fields.After(IssuedLabel(), rows))
        ?? First(Fields.After(PlainLabel(), rows))
        ?? First(rows.SelectMany(row => row.Phrases)
            .Select(phrase => Label.Fold(phrase.Text))
            .Where(text => !DueLabel().IsMatch(text))
            .Select(text => Printed().Match(text).Value));

    public DateOnly? Due() => First(Fields.After(DueLabel(), rows));

    private bool IsNearerMonthFirst(Match date)
    {
        int Away(string month, string day) => Day(Part(date, "year"), Part(date, month), Part(date, day)) is { } read
            ? Math.Abs(today.DayNumber - read.DayNumber) * (read > today ? 10 : 1)
            : int.MaxValue;

        return Away("a", "b") <= Away("b", "a");
    }

    private DateOnly? First(IEnumerable<string> texts) => texts
        .Select(text => Printed().Match(Label.Fold(text)))
        .Where(date => date.Success && date.Index <= 12)
        .Select(Read)
        .FirstOrDefault(date => date is not null);

    private DateOnly? Read(Match date)
    {
        var year = Part(date, "year");
        if (date.Groups["a"].Success)
        {
            var (a, b) = (Part(date, "a"), Part(date, "b"));
            var usual = isMonthFirst && (b > 12 || !date.Value.Contains('.')) ? Day(year, a, b) : Day(year, b, a);

            // Quebec also writes 3 June 2026 as 26/06/03.
            return !IsRecent(usual) && Day(a, b, year) is var yearFirst && IsRecent(yearFirst) ? yearFirst : usual;
        }

        var name = date.Groups["name"].Value;
        var month = name == ""
            ? Part(date, "month")
            : 1 + Array.FindIndex(Months, starts => starts.Any(start => name.StartsWith(start, StringComparison.Ordinal)));
        return Day(year, month, Part(date, "day"));
    }

    private bool IsRecent(DateOnly? day) => day?.DayNumber - today.DayNumber is > -730 and < 120;

    private static int Part(Match date, string name) => int.Parse(date.Groups[name].Value, null);

    private static DateOnly? Day(int year, int month, int day)
    {
        var full = year < 100 ? 2000 + year : year;
        return month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(full, month)
            ? new(full, month, day)
            : null;
    }

    [GeneratedRegex(
        """
        (?<![0-9./-])(?:
            (?<year>20[0-9]{2})[-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})
          | (?<a>[0-9]{1,2})(?<mark>[-/.])(?<b>[0-9]{1,2})\k<mark>(?<year>(?:20)?[0-9]{2})
          | (?<day>[0-9]{1,2})(?:st|nd|rd|th|er|\.)?[-/\s]?(?:de\s)?(?<name>[a-z]{3,10})
            [.,]?[-/\s]?(?:de\s)?(?<year>(?:20)?[0-9]{2})
          | (?<name>[a-z]{3,9})\.?\s?(?<day>[0-9]{1,2})(?:st|nd|rd|th)?[,\s]\s?(?<year>20[0-9]{2})
        )(?![0-9]|[./-][0-9])
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Printed();

    [GeneratedRegex(
        """
        (?:invoice|inv\.?|credit|memo|note|issue|document|billing)\s?date | date\s?of\s?(?:invoice|issue) | tax\s?point
        | date\s?(?:de\s?)?(?:la\s?|l'|d')?(?:factur\w+|avoir|emission) | (?:rechnungs|beleg|gutschrifts|factuur)-?datum
        | fecha\s?(?:de\s?)?(?:factura|emision) | data\s?(?:d[aeio]\s?)?(?:fatt?ura|documento|emissao)
        | (?:rechnung|gutschrift|facture|avoir|fattura)(?!.*(?:bestell|liefer|command|livr|ordin)).*\s(?:vom|du|del)\b
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex IssuedLabel();

    [GeneratedRegex(@"^(?:date|dated|datum|fecha|data)(?=\s?(?:$|:|[0-9]))")]
    private static partial Regex PlainLabel();

    [GeneratedRegex(
        """
        due\s?(?:date|on|by) | (?:payment|date)\s?due | ^due\b | pay(?:able)?\s?(?:on\sor\s)?(?:by|before)
        | amount\s?by | echeance
        | (?:payer|regler)\s?avant(?:\s?le)? | date\s?limite | fallig\w*(?:\s?(?:am|bis))? | zahlbar\s?bis | netto\s?bis
        | vencimi?ento | scadenza | vervaldatum | betalen\s?voor
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DueLabel();
}

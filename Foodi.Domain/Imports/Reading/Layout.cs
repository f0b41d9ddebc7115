using System.Globalization;
using Foodi.Domain.Imports.Reading.Origins;

namespace Foodi.Domain.Imports.Reading;

/// <summary>How much a row looks like the header: first by the headings that are known, then by its width.</summary>
internal readonly record struct HeaderFit(int Known, int Filled)
{
    // One known word in a title or among the data proves nothing.
    public int Rank => ((Known > 1 ? Known : 0) * 10_000) + (Filled * 2) + Math.Min(Known, 1);
}

/// <summary>Where a sheet's header is, and which field each of its columns holds.</summary>
internal sealed class Layout
{
    private readonly Dictionary<Field, Header> columns = [];
    private readonly List<FileFault> faults = [];
    private readonly List<Header> headers;
    private readonly Sheet sheet;

    public Layout(Sheet sheet, ImportKind kind, ImportOptions options)
    {
        this.sheet = sheet;
        HeaderRow = sheet.Rows.Take(Sheet.Top).MaxBy(row => FitOf(row, kind, options).Rank)!;
        headers = HeadersOf(HeaderRow);
        Origin = Origin.Of(kind, headers, sheet.Separator);
        Rows = [.. sheet.Rows.Where(row => row.Number > HeaderRow.Number && !row.Cells.SequenceEqual(HeaderRow.Cells))];

        var open = Fields.Of(kind).Concat(Origin.OwnFields).Where(field => !TakeChosen(field, options)).ToList();
        Match(open);
        var missing = faults.Count > 0 ? [] : Array.FindAll(Fields.NeededFor(kind), set => !set.Any(columns.ContainsKey));
        foreach (var needed in missing)
        {
            Ask(needed[0], headers, $"No column is headed \"{needed[0].Name}\", or anything like it.");
        }

        var unread = Fields.UnreadIn(kind);
        Caveats =
        [
            .. from header in headers.Except(columns.Values)
               where unread.RankOf(header) is not null
               select $"The column \"{header.Text}\" is left out: {unread.Label}.",
            .. from column in columns
               where column.Key == Fields.ThresholdPercent && Header.KeyOf(column.Value.Text) == "threshold"
               select $"The column \"{column.Value.Text}\" is read as a percentage of the full level.",
        ];
    }

    public SheetRow HeaderRow { get; }

    public Origin Origin { get; }

    /// <summary>Those under the header, less its repeats at the top of each printed page.</summary>
    public IReadOnlyList<SheetRow> Rows { get; }

    public IReadOnlyDictionary<Field, Header> Columns => columns;

    /// <summary>Where the columns may mean something else than they are taken to.</summary>
    public IReadOnlyList<string> Caveats { get; }

    public IReadOnlyList<FileFault> Faults => faults;

    public static HeaderFit FitOf(IEnumerable<SheetRow> rows, ImportKind kind, ImportOptions options) => rows
        .Take(Sheet.Top)
        .Select(row => FitOf(row, kind, options))
        .DefaultIfEmpty()
        .MaxBy(fit => fit.Rank);

    public FileLayout Describe() => new(
        HeaderRow.Number,
        [
            .. from header in headers
               let samples = Rows.Take(200).Select(row => row[header.Index].Text).OfType<string>().Distinct().Take(3)
               let field = columns.FirstOrDefault(column => column.Value == header).Key
               where header.Text != "" || samples.Any()
               select new ColumnMatch(
                   header.Index + 1,
                   header.Text,
                   string.Join(" · ", samples.Select(Table.Clip)),
                   field?.Name),
        ],
        Origin.Name,
        sheet.Assumed);

    private static List<Header> HeadersOf(SheetRow row) =>
        [.. Enumerable.Range(0, Math.Min(row.Width, Sheet.MaxColumns)).Select(i => new Header(i, row[i].Text))];

    private static HeaderFit FitOf(SheetRow row, ImportKind kind, ImportOptions options)
    {
        var filled = HeadersOf(row).FindAll(header => header.Text != "");
        return new HeaderFit(
            filled.Count(header => Fields.Of(kind).Any(field =>
                field.RankOf(header) is not null || header.Text == options[OptionFor(field)])),
            filled.Count);
    }

    private static string OptionFor(Field field) => $"{ImportOptions.Column}.{field.Name}";

    private bool TakeChosen(Field field, ImportOptions options)
    {
        if (options[OptionFor(field)] is not { } chosen)
        {
            return false;
        }

        var header = headers.Find(h => h.Text.Equals(chosen, StringComparison.OrdinalIgnoreCase))
            ?? headers.Find(h => (h.Index + 1).ToString(CultureInfo.InvariantCulture) == chosen);
        if (chosen != "" && header is null)
        {
            Ask(field, headers, $"There is no column \"{Table.Clip(chosen)}\".");
        }
        else if (chosen != "")
        {
            columns[field] = header!;
        }

        return true;
    }

    // The surest matches go first, so that "Price" is a cost only where there is no "Cost".
    private void Match(List<Field> open)
    {
        var matches =
            from field in open
            from header in headers
            let rank = Origin.RankOf(field, header)
            where rank is not null
            group header by (Field: field, Rank: rank) into alike
            orderby alike.Key.Rank
            select (alike.Key.Field, Headers: alike);
        foreach (var (field, alike) in matches.ToList())
        {
            var free = alike.Where(header => !columns.ContainsValue(header)).ToList();
            if (free.Count > 0 && columns.TryAdd(field, free[0]) && free.Count > 1 && !Origin.OwnFields.Contains(field))
            {
                var names = string.Join(" and ", free.Select(header => $"\"{header.Text}\""));
                Ask(field, free, $"{names} could each be the {field.Name}.");
            }
        }
    }

    private void Ask(Field field, List<Header> among, string message)
    {
        var answers = among.Where(header => header.Text != "").Take(40).Select(header => new Answer(
            among.Count(other => other.Text == header.Text) > 1 ? $"{header.Index + 1}" : header.Text,
            header.Text));
        var question = new Question(OptionFor(field), $"Which column is \"{field.Label}\"?", [.. answers]);
        faults.Add(new FileFault(HeaderRow.Number, null, message, question));
    }
}

using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>One opinion on which entries are lines. It may run on past the last real line, into a recap.</summary>
internal sealed class Table
{
    // From the most trusting to the least: rows without figures of their own may be lines, or remarks on a line.
    private static readonly Func<Entry, bool>[] Opinions =
    [
        entry => entry.IsGoods || (entry.IsDescribed && entry.Meaning is Meaning.Unknown or Meaning.Charge or Meaning.Discount),
        entry => entry.IsGoods || entry.IsAdjustment || (entry.Amount.Value < 0 && entry.Meaning == Meaning.Unknown),
        entry => entry.IsGoods && (entry.Multiplies || entry.Amount.Value == 0 || entry.IsAdjustment),
        entry => entry.IsGoods && !entry.IsAdjustment,
        entry => entry.IsGoods && (entry.Multiplies || entry.Amount.Value == 0),
    ];

    private readonly List<decimal> sums = [0];
    private readonly List<int> evidence = [0];
    private readonly HashSet<decimal> reached;

    private Table(List<Entry> lines)
    {
        Lines = lines;
        var hasAdjustedGoods = lines.Zip(lines.Skip(1)).Any(pair => pair.First.IsAdjustment && pair.Second.IsGoods);
        foreach (var (place, line) in lines.Index())
        {
            // A deposit or a discount under the last goods is theirs only if other goods have one too.
            var isAttached = hasAdjustedGoods && line.IsAdjustment && place > 0 && line.Main.Index <= lines[place - 1].LastRow + 2;
            sums.Add(sums[^1] + line.Amount.Value);
            evidence.Add(evidence[^1] + (line.Multiplies ? 2 : line.IsGoods || isAttached ? 1 : -1));
        }

        reached = [.. sums];
        Ends = [.. Enumerable.Range(1, lines.Count).Where(MayEndAfter)];
    }

    public IReadOnlyList<Entry> Lines { get; }

    /// <summary>The numbers of lines after which the table could end.</summary>
    public IReadOnlyList<int> Ends { get; }

    public decimal SumOfFirst(int count) => sums[count];

    /// <summary>It rises with each line that looks like one, and falls with each that does not.</summary>
    public int EvidenceOfFirst(int count) => evidence[count];

    /// <summary>The lines that follow come to the same sum again, as a recap or a second copy does.</summary>
    public bool IsRepeatedAfter(int count) => sums[count] != 0 && reached.Contains(2 * sums[count]);

    public static List<Table> All(List<Row> rows)
    {
        List<Table> tables = [];
        var columns = Entries.ByColumn(rows).Select(entries => BelowHeaders(entries, rows)).ToList();
        var sure = columns
            .Select(entries => entries.FindAll(entry => entry.IsArticle && entry.IsDescribed))
            .SelectMany(articles => articles.Where(entry => entry.Multiplies || articles.Count > 1))
            .Select(entry => entry.Main.Index)
            .ToHashSet();
        foreach (var entries in columns)
        {
            foreach (var lines in Opinions.Select(opinion => Sums.Without(entries, opinion)))
            {
                // A table that starts below other goods is a recap of them, and would hide a line that was misread.
                if (lines is [var first, ..]
                    && sure.Count(row => row < first.Rows.Min(own => own.Index)) * 4 <= lines.Count
                    && !tables.Exists(table => table.Lines.SequenceEqual(lines, ReferenceEqualityComparer.Instance)))
                {
                    tables.Add(new(lines));
                }
            }
        }

        return tables;
    }

    // What stands above a page's header is its heading, unless goods stand there too and the header is a later table's.
    private static List<Entry> BelowHeaders(List<Entry> entries, List<Row> rows)
    {
        var headers = rows.Where(Captions.IsHeader).ToLookup(row => row.Spot.Page, row => row.Index);
        return
        [
            .. entries.GroupBy(entry => entry.Main.Spot.Page).SelectMany(page =>
            {
                var goods = page.FirstOrDefault(entry => entry.IsGoods && entry.Multiplies)
                    ?? page.LastOrDefault(entry => entry.IsGoods);
                var header = headers[page.Key].Where(row => row < goods?.Main.Index).DefaultIfEmpty(-1).Max();
                return page.Where(entry => entry.Main.Index > header);
            }),
        ];
    }

    private bool MayEndAfter(int count) =>
        count == Lines.Count
        || !Lines[count].IsGoods
        || Lines[count].Meaning != Meaning.Unknown
        || Lines[count].HasCode != Lines[count - 1].HasCode
        || Lines[count].Main.Index > Lines[count - 1].LastRow + 1
        || !Lines[count].Main.IsNear(Lines[count - 1].Main, 1)
        || IsRepeatedAfter(count);
}

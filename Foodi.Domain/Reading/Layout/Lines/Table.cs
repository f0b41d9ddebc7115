using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>One opinion on which entries are lines. It may run on past the last real line, into a recap.</summary>
internal sealed class Table
{
    // From the most trusting to the least: rows without figures of their own may be lines, or remarks on a line.
    private static readonly Func<Entry, bool>[] Opinions =
    [
        entry => entry.IsGoods
            || entry is { Meaning: Meaning.Unknown, Amount.Value: < 0 }
            || (entry.IsDescribed && entry.Meaning is Meaning.Unknown or Meaning.Charge or Meaning.Discount),
        entry => entry.IsGoods || entry.IsAdjustment || (entry.Amount.Value < 0 && entry.Meaning == Meaning.Unknown),
        entry => entry.IsGoods || entry.MayBeNamedLikeALabel || entry.Meaning is Meaning.Unknown or Meaning.Charge,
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
        bool Adjusts(Entry line) => line.IsAdjustment || (line.Amount.Value < 0 && lines[0].Amount.Value > 0);
        var hasAdjustedGoods = lines.Zip(lines.Skip(1)).Any(pair => Adjusts(pair.First) && pair.Second.IsGoods);
        foreach (var (place, line) in lines.Index())
        {
            // A deposit or a discount under the last goods is theirs only if other goods have one too.
            var isAttached = hasAdjustedGoods
                && Adjusts(line)
                && place > 0
                && evidence[^1] > evidence[^2]
                && line.Main.Index <= lines[place - 1].LastRow + 2;
            sums.Add(sums[^1] + line.Amount.Value);
            evidence.Add(evidence[^1] + line switch
            {
                { Multiplies: true } => 2,
                _ when line.IsGoods || isAttached => 1,
                { Amount.Value: 0 } => 0,
                _ => -1,
            });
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
        var columns = BelowHeaders([.. Entries.ByColumn(rows)], rows);
        var sure = columns
            .Select(entries => entries.FindAll(entry => entry.IsArticle && entry.IsDescribed && IsCharged(entry)))
            .SelectMany(articles => articles.Where(entry => entry.Multiplies || AreAmounts(articles)))
            .Select(entry => entry.Main.Index)
            .ToHashSet();
        foreach (var entries in columns.SelectMany(WithSigns))
        {
            foreach (var lines in Opinions.Select(opinion => Sums.Without(entries, opinion)))
            {
                if (StartsWithFirstGoods(lines, sure) && !tables.Exists(table => table.Has(lines)))
                {
                    tables.Add(new(lines));
                }
            }
        }

        return tables;
    }

    // Prices have the amounts to their right, except on the rows of goods that were out of stock.
    private static bool AreAmounts(List<Entry> articles) =>
        articles.Count > 1
        && articles.Count(entry => entry.Tokens.Any(token => token.IsMoney && token.Box.Left > entry.Amount.Box.Right)) * 2
            < articles.Count;

    // A table that starts below other goods is a recap of them, and would hide a line that was misread.
    private static bool StartsWithFirstGoods(List<Entry> lines, HashSet<int> goodsRows) =>
        lines.Find(IsCharged) is { } first
        && (first.IsGoods || first.Meaning == Meaning.Unknown || first.Rows.Count == 1)
        && goodsRows.Count(row => row < first.Rows.Min(own => own.Index)) * 4 <= lines.Count(IsCharged);

    // What stands above a page's header is its heading, unless goods stand there too and the header is a recap's.
    private static List<List<Entry>> BelowHeaders(List<List<Entry>> columns, List<Row> rows)
    {
        var headers = rows.Where(Captions.IsHeader).ToLookup(row => row.Spot.Page, row => row.Index);
        var starts = columns.SelectMany(entries => entries)
            .Where(entry => entry.IsArticle)
            .GroupBy(entry => entry.Main.Spot.Page)
            .ToDictionary(page => page.Key, page =>
            {
                var second = page.Select(entry => entry.Main.Index).Distinct().Order().Take(2).Last();
                var first = page.Where(entry => entry.Multiplies).Select(entry => entry.Main.Index).Append(second).Min();
                return headers[page.Key].Where(row => row < first).DefaultIfEmpty(-1).Max();
            });
        return columns.ConvertAll(entries =>
            entries.FindAll(entry => entry.Main.Index > starts.GetValueOrDefault(entry.Main.Spot.Page, -1)));
    }

    // Some suppliers print a line's discount without a sign.
    private static IEnumerable<List<Entry>> WithSigns(List<Entry> entries)
    {
        static bool IsUnsigned(Entry entry) => entry is { Meaning: Meaning.Discount, Amount.Value: > 0, HasCode: false };

        yield return entries;
        if (entries.SkipLast(1).Where((entry, place) => IsUnsigned(entry) && entries[place + 1].IsArticle).Any())
        {
            yield return entries.ConvertAll(entry =>
                IsUnsigned(entry) ? entry with { Amount = entry.Amount.Negated() } : entry);
        }
    }

    private static bool IsCharged(Entry line) => line.Amount.Value != 0;

    private bool Has(List<Entry> lines) =>
        Lines.Select(line => line.Amount).SequenceEqual(lines.Select(line => line.Amount));

    private bool MayEndAfter(int count) =>
        count == Lines.Count
        || !Lines[count].IsGoods
        || Lines[count].Meaning != Meaning.Unknown
        || Lines[count].HasCode != Lines[count - 1].HasCode
        || Lines[count].Main.Index > Lines[count - 1].LastRow + 1
        || !Lines[count].Main.IsNear(Lines[count - 1].Main, 1)
        || IsRepeatedAfter(count);
}

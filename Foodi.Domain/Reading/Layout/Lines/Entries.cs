using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>Finds the columns that could hold the lines' amounts, and the rows that belong to each amount.</summary>
internal static class Entries
{
    private const int ColumnsTried = 3;
    private const int WeightRows = 4;

    /// <summary>The entries of each such column, the likeliest first.</summary>
    public static IEnumerable<List<Entry>> ByColumn(List<Row> rows)
    {
        var lastAmounts = rows.Select(row => Amounts(row).LastOrDefault()).OfType<Token>().ToHashSet();
        var multiplied = rows
            .SelectMany(row => row.Tokens
                .Where(token => token.IsMoney).TakeLast(ColumnsTried)
                .Where(token => Products.Plain(row.Tokens.TakeWhile(other => other != token), token) is not []))
            .ToHashSet();
        var columns = Columns.Of(rows.SelectMany(Amounts))
            .OrderByDescending(column =>
                column.Count + column.Count(lastAmounts.Contains) + (4 * column.Count(multiplied.Contains)))
            .Take(ColumnsTried)
            .Select(column => column.ToHashSet())
            .ToList();

        // On a till receipt, or a crooked photograph, the amounts are in no straight column.
        return (columns.Exists(lastAmounts.SetEquals) ? columns : columns.Append(lastAmounts))
            .Select(column => Likeness.Marked(Of(rows, column)));
    }

    // The 1.89 of "Juice 1.89 L" is part of a name.
    private static IEnumerable<Token> Amounts(Row row) => row.Phrases.SelectMany(phrase => phrase.Tokens.Where((token, i) =>
        token.IsMoney
        && !(i > 0 && phrase.Tokens[i - 1].Letters > 1 && Units.IsUnit(phrase.Tokens.ElementAtOrDefault(i + 1)?.Text ?? ""))));

    private static List<Entry> Of(List<Row> rows, HashSet<Token> column)
    {
        var amounts = new Token?[rows.Count];
        Token? latest = null;
        foreach (var row in rows)
        {
            var printed = row.Tokens.LastOrDefault(column.Contains);
            latest = printed ?? latest;
            amounts[row.Index] = printed ?? WithoutDecimals(row, latest ?? column.FirstOrDefault());
        }

        List<Entry> entries = [];
        foreach (var row in rows.Where(row => amounts[row.Index] is not null))
        {
            var taken = entries is [.., var last] ? last.LastRow : -1;
            bool IsFree(Row other) => other.Index > taken && amounts[other.Index] is null && !Captions.IsHeader(other);
            var above = Neighbours(rows, row, -1).Take(3).TakeWhile(IsFree).ToList();
            var below = Neighbours(rows, row, 1).Take(WeightRows).TakeWhile(IsFree).ToList();
            entries.Add(Gather(amounts[row.Index]!, row, above, below));
        }

        return entries;
    }

    private static IEnumerable<Row> Neighbours(List<Row> rows, Row row, int step)
    {
        for (var i = row.Index + step; i >= 0 && i < rows.Count && rows[i].IsNear(rows[i - step], 1.5); i += step)
        {
            yield return rows[i];
        }
    }

    // A spreadsheet prints 45.50 as 45.5, and OCR may read it as 4550. Either counts only if its row comes to it.
    private static Token? WithoutDecimals(Row row, Token? member)
    {
        var token = row.Tokens.LastOrDefault(token => member is not null
            && token.Number is { Decimals: < 2, IsPercent: false, Unit: null }
            && token.Box.Overlap(member.Box) > token.Box.Width() / 2);
        if (token?.Number is not { } number)
        {
            return null;
        }

        var others = row.Tokens.Where(other => other != token).ToList();
        var mended = new Token(token.Text, token.Box, new(number.Value * 0.01m, 2) { IsMended = true });
        return Products.Plain(others, token) is not [] ? token
            : number.IsRecognised && Products.Plain(others, mended) is not [] ? mended
            : null;
    }

    private static Entry Gather(Token amount, Row own, List<Row> above, List<Row> below)
    {
        var isLabelled = Entry.Describes(own)
            || (amount.Value < 0 && own.Tokens.Any(token => token.Letters > 1) && Multiply([own], amount) is [])
            || (Meanings.Of(own.Label) != Meaning.Unknown && Multiply([own], amount) is []);
        var main = isLabelled ? own : Described(above) ?? below.Take(1).FirstOrDefault(Entry.Describes) ?? own;
        var entry = WithFigures(amount, main, own, below.Concat(above.Take(1)));

        // An amount may stand beside the last row of a long description.
        return !entry.Multiplies
            && entry.Meaning == Meaning.Unknown
            && above.Find(row => row != main && Entry.Describes(row) && HasPrice(row)) is { } first
            && WithFigures(amount, first, own, below) is { Multiplies: true } whole
            ? whole
            : entry;
    }

    private static bool HasPrice(Row row) => row.Tokens.Any(token => token.Number is { Decimals: >= 2, Unit: null });

    // Of a description's rows, the first has the code.
    private static Row? Described(List<Row> above) =>
        above.Find(row => Entry.Describes(row) && row.Phrases.Count > 1) ?? above.Find(Entry.Describes);

    // A catch weight, or "2 @ 3.99", is on a row of its own.
    private static Entry WithFigures(Token amount, Row main, Row own, IEnumerable<Row> others)
    {
        List<Row> rows = main == own ? [own] : [main, own];
        var entry = new Entry(amount, main, rows, Multiply(rows, amount));
        var isOnlyLabel = entry is { Meaning: not Meaning.Unknown, HasCode: false }
            && main.Tokens.Count(token => token.Number is not null) < 3;
        if (entry.Multiplies || isOnlyLabel)
        {
            return entry;
        }

        return others.Except(rows)
            .Where(other => other.Index > own.Index || !Entry.Describes(other))
            .Where(other => Meanings.Of(other.Label) is Meaning.Unknown or Meaning.Note)
            .Select(other => entry with
            {
                Rows = [.. rows, other],
                Products = Products.Plain([.. entry.Tokens, .. other.Tokens], amount),
            })
            .FirstOrDefault(longer => longer.Multiplies, entry);
    }

    private static List<Product> Multiply(List<Row> rows, Token amount)
    {
        var tokens = rows.SelectMany(row => row.Tokens).Where(token => token.Box != amount.Box).ToList();
        return amount.Value == 0 ? []
            : Products.Plain(tokens, amount) is [_, ..] plain ? plain
            : Products.Adjusted(tokens, amount) is [_, ..] adjusted ? adjusted
            : Products.Mended(tokens, amount);
    }
}

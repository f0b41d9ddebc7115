using System.Text.RegularExpressions;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>Gives each amount the label that stands beside it, or else above it.</summary>
internal static partial class Figures
{
    private const int RowsSearched = 6;

    /// <param name="goods">Rows that are surely lines, whose amounts need no label.</param>
    public static List<Figure> Of(List<Row> rows, HashSet<Row> goods)
    {
        List<Figure> figures = [];
        foreach (var row in rows.Where(row => row.HasMoney && !goods.Contains(row)))
        {
            List<Figure> onRow = [];
            foreach (var amount in row.Tokens.Where(token => token.IsMoney))
            {
                var (label, meaning) = Labelled(rows, row, amount, onRow.LastOrDefault());
                onRow.Add(new(figures.Count + onRow.Count, row, amount, label, meaning));
            }

            figures.AddRange(TaxRows.Read(row, onRow));
        }

        return LacksPages(rows) && !figures.Exists(figure => figure.Meaning == Meaning.Tax)
            ? figures.ConvertAll(AsPageSum)
            : WithPaymentAsTotal(figures);
    }

    // A paid invoice may print no total. One payment that leaves nothing due is that total.
    private static List<Figure> WithPaymentAsTotal(List<Figure> figures)
    {
        var account = figures.FindAll(figure => figure is { Meaning: Meaning.Account, Size: > 0 });
        return account.DistinctBy(figure => figure.Size).ToList() is [var paid]
            && !account.Exists(figure => Vocabulary.Balance.In(new(figure.Label)))
            && !figures.Exists(figure => figure is { Meaning: >= Meaning.Total, Size: > 0 })
            && figures.Exists(due => due is { Meaning: >= Meaning.SomeTotal, Size: 0 } && due.Place > paid.Place)
            ? figures.ConvertAll(figure => figure == paid
                ? paid with { Meaning = Meaning.Total, Token = paid.Value < 0 ? paid.Token.Negated() : paid.Token }
                : figure)
            : figures;
    }

    // Without the later pages, a plain total with no tax before it may be only this page's.
    private static Figure AsPageSum(Figure figure) =>
        figure.Meaning is >= Meaning.Net and < Meaning.Due ? figure with { Meaning = Meaning.Running } : figure;

    private static bool LacksPages(List<Row> rows) => rows
        .Select(row => PageCount().Match(row.Text))
        .Any(count => count.Success && int.Parse(count.Groups[1].Value, null) > rows[^1].Spot.Page + 1);

    private static (string Label, Meaning Meaning) Labelled(List<Row> rows, Row row, Token amount, Figure? before)
    {
        var beside = Beside(row, amount);
        if (beside is not null && Stacked(rows, row, beside) is { Meaning: not Meaning.Unknown } own)
        {
            // In "Carriage   19% VAT   3.00" the tax is only the rate that the charge bears.
            var first = Meanings.Of(row.Phrases[0].Label);
            var isCharge = own.Meaning == Meaning.Tax && before is null && first is Meaning.Charge or Meaning.Discount;
            return isCharge ? (row.Phrases[0].Text, first) : own;
        }

        var above = Above(rows, row, amount, beside is null);

        // "Total" above an amount with words of its own is the caption of the lines' column.
        if (above.Meaning != Meaning.Unknown && (beside is null || above.Meaning != Meaning.Total))
        {
            return above;
        }

        if (Offset(rows, row, amount) is { } offset && Meanings.Of(offset.Label) is not Meaning.Unknown and var meaning)
        {
            return (offset.Text, meaning);
        }

        if (beside is null)
        {
            return before is not null && row.Label.Joined.Length > 3 ? (before.Label, before.Meaning) : above;
        }

        // In "Totals: 9 cases   Amount: 412.10" the word that matters is far from the amount.
        var whole = before is null ? Meanings.Of(new(row.Tokens.TakeWhile(token => token != amount))) : Meaning.Unknown;
        return (beside.Text, whole >= Meaning.Net ? Meaning.SomeTotal : whole == Meaning.Tax ? whole : Meaning.Unknown);
    }

    private static Phrase? Beside(Row row, Token amount) => Phrase
        .Split(row.Tokens.TakeWhile(token => token != amount).Reverse().TakeWhile(token => !token.IsMoney).Reverse())
        .FindLast(phrase => phrase.Letters > 1 && !phrase.Label.Words.All(IsCurrency));

    // On a form, a label and its amount need not be on one baseline.
    private static Phrase? Offset(List<Row> rows, Row row, Token amount) => rows
        .Skip(row.Index - 1).Take(3)
        .Where(other => other != row && other.IsNear(row, other.Index < row.Index && row.Label.Words is [] ? 0.5 : 0))
        .Select(other => other.Phrases.LastOrDefault(phrase => phrase.Box.Left < amount.Box.Right))
        .FirstOrDefault(phrase => phrase is { Letters: > 1 }
            && !phrase.Tokens.Any(token => token.IsMoney)
            && phrase.Box.Overlap(amount.Box) > -0.2);

    private static bool IsCurrency(string word) => word is "eur" or "usd" or "cad" or "chf" or "gbp" or "aud";

    // A label in a box may have two rows, as "INVOICE" above "TOTAL".
    private static (string Label, Meaning Meaning) Stacked(List<Row> rows, Row row, Phrase phrase)
    {
        var meaning = Meanings.Of(phrase.Label);
        if (meaning is Meaning.Total or Meaning.Unknown or Meaning.Tax
            && row.Index > 0
            && rows[row.Index - 1] is var upper
            && upper.IsNear(row, 0.7)
            && !upper.Tokens.Any(token => token.IsMoney && token.Box.Left > phrase.Box.Left)
            && upper.Phrases.FirstOrDefault(other => other.Box.Overlap(phrase.Box) > 0) is { Tokens.Count: <= 2 } top
            && Meanings.Of(new($"{top.Text} {phrase.Text}")) is var both
            && both is not (Meaning.Unknown or Meaning.SomeTotal or Meaning.Account)
            && phrase.Tokens.Count == 1)
        {
            return ($"{top.Text} {phrase.Text}", both);
        }

        return (phrase.Text, meaning);
    }

    /// <param name="isInTable">It has no words beside it, so that a caption above other amounts is also its own.</param>
    private static (string Label, Meaning Meaning) Above(List<Row> rows, Row row, Token amount, bool isInTable)
    {
        var top = Math.Max(0, row.Index - (isInTable ? RowsSearched : 1));
        for (var i = row.Index - 1; i >= top && rows[i].IsNear(rows[i + 1], 2.5); i--)
        {
            var reach = amount.Box with { Left = amount.Box.Left - (amount.CharacterWidth * 5) };
            var phrase = rows[i].Phrases
                .Where(phrase => phrase.Box.Overlap(reach) > 0)
                .MaxBy(phrase => phrase.Box.Overlap(amount.Box));
            var isAmount = phrase?.Tokens.Any(token => token.IsMoney) == true;
            if (isAmount && (!isInTable || Beside(rows[i], phrase!.Tokens.First(token => token.IsMoney)) is not null))
            {
                break;
            }

            if (phrase is { Letters: > 1 } && !isAmount)
            {
                var isLabelOfOther = rows[i].Tokens.FirstOrDefault(token => token.Box.Left > phrase.Box.Right)?.IsMoney;
                return isLabelOfOther == true ? ("", Meaning.Unknown) : Stacked(rows, rows[i], phrase);
            }
        }

        return ("", Meaning.Unknown);
    }

    [GeneratedRegex(@"(?i)\b(?:page|seite|p[aá]gina|blad):? ?[0-9]{1,2} ?(?:of|/|sur|von|de|di|van) ?([0-9]{1,2})\b")]
    private static partial Regex PageCount();
}

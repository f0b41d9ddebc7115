using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>Tells the base, the rate and the tax on a row apart by arithmetic, since one label covers them all.</summary>
internal static class TaxRows
{
    private const decimal HighestRate = 28;
    private const int MostFigures = 8;

    public static IEnumerable<Figure> Read(Row row, List<Figure> figures)
    {
        var rates = row.Tokens.Where(token => token.Value is > 1 and <= HighestRate).Take(MostFigures).ToList();
        var proofs =
            from tax in figures.Take(MostFigures)
            where tax.Size > 0 && tax.Meaning is not (Meaning.Discount or Meaning.Charge)
            where !figures.Exists(figure => figure.Meaning is Meaning.Discount or Meaning.Note && figure.Place < tax.Place)
            from basis in figures.Take(MostFigures)
            from rate in rates
            where basis.Size > tax.Size && rate != tax.Token && rate != basis.Token
            where IsShare(tax, basis.Size * rate.Value / 100) || IsShare(tax, basis.Size * rate.Value / (100 + rate.Value))
            orderby rate.Number!.IsPercent descending, rate.Box.Left > basis.Token.Box.Left descending
            select (Tax: tax, Basis: basis, Rate: rate);
        if (proofs.FirstOrDefault() is not ({ } proved, { } of, { } at))
        {
            var percent = rates.Find(token => token.Number!.IsPercent)?.Value;
            return figures.Select(figure => figure.Meaning == Meaning.Tax ? figure with { Rate = percent } : figure);
        }

        // The base, and the base with its tax, are sums of one rate only.
        return figures.Select(figure => figure switch
        {
            _ when figure == proved => figure with { Meaning = Meaning.Tax, Rate = at.Value, IsProved = true },
            _ when figure.Token == at => figure with { Meaning = Meaning.Note },
            _ when figure == of => figure with { Meaning = Meaning.Running },
            _ when figure.Meaning == Meaning.Tax && figure.Label == of.Label => figure with { Meaning = Meaning.Running },
            _ when figure.Size == of.Size + proved.Size && figure.Meaning >= Meaning.Net => figure with { Meaning = Meaning.SomeTotal },
            _ => figure,
        });
    }

    // Tax that is rounded on each line can differ by some cents from the tax on their sum.
    private static bool IsShare(Figure tax, decimal share) => Math.Abs(tax.Size - share) <= Math.Min(0.03m, 0.006m + (share / 200));
}

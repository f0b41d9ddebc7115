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
            where tax.Size > 0 && tax.Role is not (Role.Discount or Role.Charge)
            where !figures.Exists(figure => figure.Role is Role.Discount or Role.Note && figure.Place < tax.Place)
            from basis in figures.Take(MostFigures)
            from rate in rates
            where basis.Size > tax.Size && rate != tax.Token && rate != basis.Token
            where IsShare(tax, basis.Size * rate.Value / 100) || IsShare(tax, basis.Size * rate.Value / (100 + rate.Value))
            orderby rate.Number!.IsPercent descending, rate.Box.Left > basis.Token.Box.Left descending
            select (Tax: tax, Basis: basis, Rate: rate);
        if (proofs.FirstOrDefault() is not ({ } proved, { } of, { } at))
        {
            var percent = rates.Find(token => token.Number!.IsPercent)?.Value;
            return figures.Select(figure => figure.Role == Role.Tax ? figure with { Rate = percent } : figure);
        }

        // The base, and the base with its tax, are sums of one rate only.
        return figures.Select(figure => figure switch
        {
            _ when figure == proved => figure with { Role = Role.Tax, Rate = at.Value, IsProved = true },
            _ when figure.Token == at => figure with { Role = Role.Note },
            _ when figure == of => figure with { Role = Role.Running },
            _ when figure.Role == Role.Tax && figure.Label == of.Label => figure with { Role = Role.Running },
            _ when figure.Size == of.Size + proved.Size && figure.Role >= Role.Net => figure with { Role = Role.SomeTotal },
            _ => figure,
        });
    }

    // Tax that is rounded on each line can differ by some cents from the tax on their sum.
    private static bool IsShare(Figure tax, decimal share) => Math.Abs(tax.Size - share) <= Math.Min(0.03m, 0.006m + (share / 200));
}

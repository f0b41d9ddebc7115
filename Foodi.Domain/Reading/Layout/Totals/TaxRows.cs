using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>Tells the base, the rate and the tax on a row apart by arithmetic, since one label covers them all.</summary>
internal static class TaxRows
{
    private const decimal HighestRate = 28;
    private const int MostFigures = 8;

    public static IEnumerable<Figure> Read(Row row, List<Figure> figures)
    {
        var rates = row.Tokens
            .Where(token => token.Value is > 1 and <= HighestRate)
            .Except(from figure in figures where figure.Meaning is Meaning.Charge or Meaning.Discount select figure.Token)
            .Take(MostFigures)
            .ToList();
        var proofs =
            from tax in figures.Take(MostFigures)
            where tax is { Size: > 0, Meaning: not (Meaning.Discount or Meaning.Charge or Meaning.Note) }
            from basis in figures.Take(MostFigures)
            where basis.Size > tax.Size && basis.Meaning is not (Meaning.Discount or Meaning.Note)
            from rate in rates
            where rate != tax.Token && rate != basis.Token && IsShare(tax.Size, basis.Size, rate.Value)
            orderby rate.Number!.IsPercent descending, rate.Box.Left > basis.Token.Box.Left descending
            select new Proof(tax, basis, rate);
        if (proofs.FirstOrDefault() is { } proof)
        {
            return figures.Select(proof.Explain);
        }

        var percent = rates.Find(token => token.Number!.IsPercent)?.Value;
        return figures.Select(figure => figure.Meaning == Meaning.Tax ? figure with { Rate = percent } : figure);
    }

    // The basis may be net or gross. Tax that is rounded on each line can differ by some cents from that on their sum.
    private static bool IsShare(decimal tax, decimal basis, decimal rate)
    {
        var tolerance = Math.Min(0.03m, 0.006m + (tax / 400));
        return Math.Abs(tax - (basis * rate / 100)) <= tolerance
            || Math.Abs(tax - (basis * rate / (100 + rate))) <= tolerance;
    }

    private sealed record Proof(Figure Tax, Figure Basis, Token Rate)
    {
        // The base, and the base with its tax, are sums of one rate only.
        public Figure Explain(Figure figure) => figure switch
        {
            _ when figure == Tax => figure with { Meaning = Meaning.Tax, Rate = Rate.Value, IsProved = true },
            _ when figure.Token == Rate => figure with { Meaning = Meaning.Note },
            { Meaning: >= Meaning.Total } when figure == Basis => figure with { Meaning = Meaning.SomeTotal },
            _ when figure == Basis => figure with { Meaning = Meaning.Running },
            { Meaning: Meaning.Tax } when figure.Label == Basis.Label || figure.Size > Basis.Size =>
                figure with { Meaning = Meaning.Running },
            { Meaning: >= Meaning.Net } when figure.Size == Basis.Size + Tax.Size =>
                figure with { Meaning = Meaning.SomeTotal },
            _ => figure,
        };
    }
}

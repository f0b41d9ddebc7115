using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>An amount anywhere in the document, and what its label says that it is.</summary>
/// <param name="Place">Its place among all figures, in reading order.</param>
internal sealed record Figure(int Place, Row Row, Token Token, string Label, Meaning Meaning)
{
    public decimal Value => Token.Value;

    public decimal Size => Math.Abs(Token.Value);

    /// <summary>In percent, if it is a tax and its row shows the rate.</summary>
    public decimal? Rate { get; init; }

    /// <summary>It is a tax that is the product of a base and a rate on its row.</summary>
    public bool IsProved { get; init; }
}

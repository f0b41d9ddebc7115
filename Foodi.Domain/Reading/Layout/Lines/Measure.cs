using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>Which of a line's numbers is its price, its quantity, its weight, and the count in its pack.</summary>
internal sealed record Measure(Factor? Price, Token? Quantity, Token? Weight, Token? Pack)
{
    public static Measure Of(Entry line, Grid grid)
    {
        var inColumn = grid.QuantityOf(line);
        if (grid.ProductOf(line) is not { } product)
        {
            var price = grid.PriceOf(line);
            var isOfOtherColumn = inColumn is { Value: 0 } && line.Amount.Value != 0;
            return new(price is null ? null : new(price, price.Value), isOfOtherColumn ? null : inColumn, null, null);
        }

        var counts = product.Counts.Select(count => count.Token).ToList();
        if (counts is [var first, var second])
        {
            var quantity = first == inColumn || second.Number is not { Decimals: 0, Unit: null } ? first : second;
            return new(product.Price, quantity, null, quantity == first ? second : first);
        }

        var count = counts[0];
        return inColumn switch
        {
            null when grid.Above(count) == Caption.Pack && grid.HasQuantities => new(product.Price, null, null, count),
            null or { Value: 0 } => new(product.Price, count, null, null),
            _ when inColumn == count || inColumn == product.Price.Token => new(product.Price, count, null, null),
            _ when IsWeight(count, line, grid) => new(product.Price, inColumn, count, null),
            { Value: 1 or -1 } => new(product.Price, inColumn, null, count),
            _ when grid.Above(inColumn) is Caption.Quantity or Caption.Shipped && count.Value % inColumn.Value == 0 =>
                new(product.Price, inColumn, null, null),
            _ => new(product.Price, count, null, null),
        };
    }

    /// <summary>The unit that is printed in a number's own token, or right after it.</summary>
    public static string? UnitOf(Token number, Entry line) => number.Number?.Unit ?? UnitAfter(number, line)?.Text;

    public static Token? UnitAfter(Token? number, Entry line) => line.Tokens
        .SkipWhile(token => token != number).Skip(1).Take(1)
        .FirstOrDefault(next => Units.IsUnit(next.Text) && next.Box.Left > number!.Box.Left);

    private static bool IsWeight(Token count, Entry line, Grid grid) =>
        count.Number!.Decimals > 0 || grid.Above(count) == Caption.Weight || Units.IsWeight(UnitOf(count, line) ?? "");
}

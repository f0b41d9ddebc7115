namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>A token, and the value with which it takes part in a product.</summary>
internal sealed record Factor(Token Token, decimal Value)
{
    /// <summary>Its size in floating point, which keeps the search quick.</summary>
    public double Size { get; } = Math.Abs((double)Value);
}

/// <summary>Numbers that come to an amount: a price, and one or two counts or weights.</summary>
internal sealed record Product(Factor Price, IReadOnlyList<Factor> Counts);

/// <summary>Finds the ways in which the numbers of a row come to its amount. Signs are ignored.</summary>
internal static class Products
{
    private const int MostNumbers = 10;

    /// <summary>Price × quantity, and price × pack × quantity.</summary>
    public static List<Product> Plain(IEnumerable<Token> tokens, Token amount)
    {
        var others = tokens.Where(token => token != amount).ToList();
        var found = Multiply(Factors(others), [], amount);
        return found is [] ? Multiply(Factors(others), [.. others.SelectMany(InPack)], amount) : found;
    }

    /// <summary>Price × quantity with a discount, a deposit or a tax, or with the price of a hundred.</summary>
    public static List<Product> Adjusted(IEnumerable<Token> tokens, Token amount)
    {
        var others = tokens.Where(token => token != amount && token.Value != 0).TakeLast(MostNumbers).ToList();
        var factors = Factors(others);
        var target = Math.Abs((double)amount.Value);
        return
        [
            .. from price in factors
               where IsPrice(price)
               from count in factors
               where count.Token != price.Token
               where others.Exists(change => change != price.Token
                   && change != count.Token
                   && Adjusts(price.Size, count.Size, change, target))
               select new Product(price, [count]),
        ];
    }

    /// <summary>Price × quantity, where OCR lost the decimal mark of the price.</summary>
    public static List<Product> Mended(IReadOnlyList<Token> tokens, Token amount) =>
    [
        .. from token in tokens
           where token != amount && token.Number is { IsRecognised: true, Decimals: 0, Unit: null, Value: >= 100 }
           let price = new Factor(token, token.Value * 0.01m)
           from count in Factors(tokens.Where(other => other != amount && other != token))
           where Math.Abs(count.Value * price.Value) == Math.Abs(amount.Value)
           select new Product(price, [count]),
    ];

    private static List<Factor> Factors(IEnumerable<Token> tokens) =>
    [
        .. tokens
            .Where(token => token.Number is { IsPercent: false, Value: not 0 })
            .TakeLast(MostNumbers)
            .Select(token => new Factor(token, token.Value)),
    ];

    private static IEnumerable<Factor> InPack(Token token) =>
        token.Number is null && Units.PackCount(token) is { } count ? [new(token, count)] : [];

    private static bool IsPrice(Factor factor) => factor.Token.Number!.Decimals > 0;

    private static List<Product> Multiply(List<Factor> factors, List<Factor> packs, Token amount)
    {
        var target = Math.Abs((double)amount.Value);
        List<Product> found = [];
        foreach (var price in factors.Where(IsPrice))
        {
            var counts = factors.FindAll(factor => factor.Token != price.Token);
            foreach (var (place, count) in counts.Index())
            {
                if (Fits(price, count.Size, target))
                {
                    found.Add(new(price, [count]));
                }

                found.AddRange(counts.Skip(place + 1).Where(_ => count.Size != 1).Concat(packs)
                    .Where(second => second.Size != 1 && Fits(price, count.Size * second.Size, target))
                    .Select(second => new Product(price, [count, second])));
            }
        }

        return found;
    }

    // A printed price may be rounded, and the error grows with the quantity.
    private static bool Fits(Factor price, double count, double target)
    {
        var error = Math.Abs((price.Size * count) - target);
        return error <= 0.0101 + (target * 0.002)
            && error <= 0.0051 + (count * 0.5 / Math.Pow(10, price.Token.Number!.Decimals));
    }

    private static bool Adjusts(double price, double count, Token change, double target)
    {
        var (size, full) = (Math.Abs((double)change.Value), price * count);
        var gap = Math.Abs(full - target);
        return gap > 0.02
            && ((size == 100 && Math.Abs((full / 100) - target) < 0.006)
                || (size < 100 && Math.Abs(gap - (full * size / 100)) <= Math.Min(0.0051 * (count + 1), 0.03))
                || (change.IsMoney && (Math.Abs(gap - size) < 0.006 || Math.Abs(gap - (size * count)) < 0.006)));
    }
}

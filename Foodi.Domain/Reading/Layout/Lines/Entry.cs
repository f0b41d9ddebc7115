using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>An amount in the column of amounts, which may be a line's or a sum's.</summary>
/// <param name="Main">The row with its description, which is most often the amount's own.</param>
/// <param name="Rows">All rows that its description and figures are on.</param>
internal sealed record Entry(Token Amount, Row Main, IReadOnlyList<Row> Rows, IReadOnlyList<Product> Products)
{
    private static readonly Terms NoDescription = new("""
        weight, wgt, catch, avg, total, net, actual, per, poids, gewicht, peso, gtin, ean, upc, gln, lot, qty,
        item, delivered, shipped
        """);

    public Meaning Meaning { get; private init; } = Meanings.Of(Main.Label);

    public bool HasCode { get; private init; } = Main.Tokens.Any(Units.IsCode);

    public bool IsDescribed { get; } = Describes(Main);

    public bool Multiplies => Products.Count > 0;

    public int LastRow => Rows.Max(row => row.Index);

    public IEnumerable<Token> Tokens => Rows.SelectMany(row => row.Tokens);

    /// <summary>It is a discount, a duty or a deposit.</summary>
    public bool IsAdjustment =>
        Meaning == Meaning.Discount || (Meaning == Meaning.Charge && Vocabulary.Levy.In(Main.Label));

    /// <summary>Its figures or its code show it to be a line, whatever words are in its name.</summary>
    public bool IsGoods => Meaning switch
    {
        Meaning.Unknown => Multiplies || HasCode || IsPricedAsOne,
        Meaning.Charge or Meaning.Discount => Multiplies || HasCode,
        _ when !Main.Tokens.Any(token => token.Number is not null || Units.IsCode(token)) => false,
        _ when Multiplies =>
            HasCode || !StartsWithLabel || (HasCount && Meaning is not (Meaning.Running or >= Meaning.Net)),
        _ => Main.Tokens.Take(2).Any(Units.IsCode) && !StartsWithLabel && Main.Label.Words.Count > 1,
    };

    /// <summary>It is goods, and cannot also be read as a charge.</summary>
    public bool IsArticle =>
        IsGoods && (IsDescribed || HasCode) && (Meaning == Meaning.Unknown || (Multiplies && (HasCode || HasCount)));

    /// <summary>It has a label's word in a longer name, as "Light weight foil" and "Cash register rolls" do.</summary>
    public bool MayBeNamedLikeALabel =>
        Meaning is Meaning.Note or Meaning.Account
        && Amount.Value > 0
        && Main.Label.Words.Count >= 3
        && !Vocabulary.Balance.In(Main.Label)
        && !Vocabulary.Sum.In(Main.Label);

    /// <summary>It multiplies out with a count other than one, which chance seldom does.</summary>
    public bool HasCount => Products.Any(product => product.Counts[0].Size != 1);

    // OCR often misses a lone 1, and some suppliers do not print it.
    private bool IsPricedAsOne =>
        IsDescribed
        && Amount.Value != 0
        && Main.Tokens.Any(token => token.Box.Right < Amount.Box.Left && Math.Abs(token.Value - Amount.Value) <= 0.005m);

    private bool IsGoodsNamedLikeADiscount => Amount.Value > 0 && !StartsWithLabel;

    private bool StartsWithLabel => Meanings.Of(new(Main.Label.Words[0])) != Meaning.Unknown && Main.Tokens[0].Letters > 0;

    /// <summary>For one that is printed as the goods around it are, so that a label's word in it is part of its name.</summary>
    public Entry AsCoded() => this with
    {
        HasCode = true,
        Meaning = Meaning == Meaning.Charge || (Meaning == Meaning.Discount && !IsGoodsNamedLikeADiscount)
            ? Meaning
            : Meaning.Unknown,
    };

    public static bool Describes(Row row) => row.Tokens.Any(IsName);

    public static bool IsName(Token token) =>
        token.Letters >= 3
        && !Units.IsUnit(token.Text)
        && !Units.IsCode(token)
        && !Units.IsPack(token)
        && new Label(token.Text).Words.Any(word => word.Length >= 3 && !NoDescription.Is(word));
}

using Foodi.Domain.Reading;

namespace Foodi.Tests.Reading.Layout.Drawing;

/// <param name="Line">The right answer. Goods that were out of stock have a quantity of zero, and are no line.</param>
/// <param name="Rate">Of tax, in percent.</param>
internal sealed record Item(PaperLine Line, decimal Rate, int Pieces = 1, decimal PercentOff = 0);

/// <summary>What a made-up invoice says, whatever its layout.</summary>
internal sealed class Sale
{
    private readonly Random random;
    private readonly Style style;
    private readonly int sign;

    public Sale(Random random, Style style, int goods)
    {
        (this.random, this.style) = (random, style);
        Kind = random.Chance(8) ? PaperKind.CreditNote : PaperKind.Invoice;
        sign = Kind == PaperKind.CreditNote ? random.Pick(1, -1) : 1;
        Number = random.Pick("", "F", "2026-") + random.Next(10_000, 9_999_999);
        Date = new DateOnly(2026, 1, 1).AddDays(random.Next(360));
        decimal[] rates = style.Words.Country == "US"
            ? random.Pick<decimal[]>([0], [8.25m], [0, 13])
            : random.Pick<decimal[]>([10], [5.5m, 20], [7, 19]);
        var codeLength = random.Next(5, 8);
        for (var i = 0; i < goods; i++)
        {
            var item = Goods(random.Pick(rates), codeLength, mayBeOut: i > 0);
            Items.AddRange([item, .. item.Line.Total == 0 ? [] : Adjustments(item)]);
        }

        if (style.Has(Habit.Charges))
        {
            Charges.Add(new(style.Words["charge"], sign * random.Next(300, 2500) / 100m));
        }

        if (style.Has(Habit.DiscountBelow))
        {
            Charges.Add(new(style.Words["discount"], -Cents(Sum * 0.02m)));
        }

        Taxes =
        [
            .. from item in Items
               group item.Line.Total by item.Rate into rate
               let taxed = rate.Sum()
               let tax = Cents(taxed * rate.Key / (100 + (IncludesTax ? rate.Key : 0)))
               select (rate.Key, IncludesTax ? taxed - tax : taxed, tax),
        ];
    }

    public PaperKind Kind { get; }

    public string Number { get; }

    public DateOnly Date { get; }

    public List<Item> Items { get; } = [];

    public List<PaperCharge> Charges { get; } = [];

    public List<(decimal Rate, decimal Base, decimal Tax)> Taxes { get; }

    public bool IncludesTax => style.Pricing == Pricing.WithTaxIncluded;

    public List<PaperLine> Lines => [.. Items.Select(item => item.Line).Where(line => line.Total != 0)];

    public decimal Sum => Items.Sum(item => item.Line.Total);

    public decimal Tax => Taxes.Sum(rate => rate.Tax);

    public decimal Total => Sum + Charges.Sum(charge => charge.Total) + (IncludesTax ? 0 : Tax);

    public static decimal Cents(decimal amount) => Math.Round(amount, 2, MidpointRounding.AwayFromZero);

    private Item Goods(decimal rate, int codeLength, bool mayBeOut)
    {
        var qualities = style.Has(Habit.LongNames) ? random.Next(6) : random.Next(2);
        var name = string.Join(' ', [
            random.Pick(style.Words.Choices("foods")),
            .. Enumerable.Range(0, qualities).Select(_ => random.Pick(style.Words.Choices("qualities")))]);
        var code = style.Has(Habit.Codes) || style.Pricing == Pricing.AmountOnly ? random.Digits(codeLength) : null;
        var quantity = mayBeOut && style.Has(Habit.Ordered) && random.Chance(10)
            ? 0
            : random.Pick(1, 1, 1, 2, 2, 3, 4, 6, 10, 12, 24);
        var weight = style.Weights != Weights.None && quantity > 0 && random.Chance(25)
            ? quantity * random.Next(150, 1200) / 100m
            : (decimal?)null;
        var pieces = style.Pricing == Pricing.ByPiecesInPack && weight is null ? random.Pick(1, 6, 12, 24) : 1;
        var dearest = pieces > 1 || weight > 0 ? 150_000 : 1_300_000;
        var price = Math.Round(random.Next(8_000, dearest) / 10_000m, style.PriceDecimals);
        var off = style.Pricing == Pricing.WithPercentOff ? random.Pick(0, 0, 5, 10, 12.5m) : 0;
        var total = sign * Cents(price * (weight ?? (quantity * pieces)) * (100 - off) / 100);
        var printed = style.Has(Habit.Capitals) ? name.ToUpperInvariant() : name;
        var line = new PaperLine(printed, code, quantity, null, price, total);
        return new(
            style.Pricing == Pricing.AmountOnly
                ? line with { Quantity = null, UnitPrice = null }
                : line with { Weight = weight },
            rate,
            pieces,
            off);
    }

    private IEnumerable<Item> Adjustments(Item goods)
    {
        if (style.Has(Habit.Deposits) && random.Chance(50))
        {
            yield return Adjustment("deposit", sign * (goods.Line.Quantity ?? 1) * random.Pick(0.6m, 1.2m, 2.4m));
        }

        if (style.Has(Habit.Coupons) && random.Chance(20))
        {
            yield return Adjustment("discount", -Cents(goods.Line.Total * 0.15m));
        }

        Item Adjustment(string name, decimal total) =>
            new(new(style.Words[name], null, null, null, null, total) { BelongsToLineAbove = true }, goods.Rate);
    }
}

using System.Globalization;

namespace Foodi.Tests.Reading.Layout.Drawing;

internal enum Pricing
{
    ByQuantity,
    ByPiecesInPack,
    WithPercentOff,
    WithTaxIncluded,
    AmountOnly,
}

internal enum Weights
{
    None,
    InColumn,
    OnNextRow,
}

internal enum PageSums
{
    None,
    OfPage,
    CarriedForward,
}

/// <summary>Those up to <see cref="Charges"/> are common, and the rest are rarer.</summary>
internal enum Habit
{
    Codes,
    Units,
    Capitals,
    TaxLetters,
    RepeatedHeaders,
    Rules,
    Charges,
    Barcodes,
    Brands,
    Packs,
    Ordered,
    LineNumbers,
    TaxOnEachLine,
    Deposits,
    Coupons,
    Lots,
    LongNames,
    LowAmounts,
    Groups,
    Recap,
    DiscountBelow,
    TaxTable,
    LabelsAbove,
    PriorBalance,
    Payment,
    Stub,
    Watermark,
}

/// <summary>The habits of one made-up supplier, each picked without regard to the others.</summary>
internal sealed class Style
{
    private readonly string negative;
    private readonly string money;
    private readonly NumberFormatInfo numbers;
    private readonly HashSet<Habit> habits;

    public Style(Random random)
    {
        Words = new(random);
        var isAmerican = Words.Country == "US";
        numbers = new()
        {
            NumberDecimalSeparator = isAmerican || random.Chance(15) ? "." : ",",
        };
        numbers.NumberGroupSeparator = numbers.NumberDecimalSeparator == ","
            ? random.Pick(".", " ", "")
            : random.Pick(isAmerican ? "," : " ", "");
        money = random.Pick("#", "#", isAmerican ? "$#" : "# €");
        negative = random.Pick("-#", "#-", isAmerican ? "(#)" : "-#", isAmerican ? "# CR" : "#-");
        DateFormat = isAmerican
            ? random.Pick("MM/dd/yyyy", "M/d/yy", "MMM d, yyyy")
            : random.Pick("dd/MM/yyyy", "dd.MM.yyyy", "dd-MM-yy", "yyyy-MM-dd");
        Pricing = random.Chance(45) ? Pricing.ByQuantity : random.Pick(Enum.GetValues<Pricing>());
        Weights = Pricing is Pricing.ByQuantity or Pricing.ByPiecesInPack
            ? random.Pick(Enum.GetValues<Weights>())
            : Weights.None;
        PageSums = random.Pick(Enum.GetValues<PageSums>());
        PriceDecimals = random.Pick(2, 2, 2, 3, 4);
        habits = [.. Enum.GetValues<Habit>().Where(habit => random.Chance(habit <= Habit.Charges ? 55 : 22))];
    }

    public Wording Words { get; }

    public Pricing Pricing { get; }

    public Weights Weights { get; }

    public PageSums PageSums { get; }

    public int PriceDecimals { get; }

    public string DateFormat { get; }

    public bool Has(Habit habit) => habits.Contains(habit);

    public string Number(decimal value, int decimals) => value.ToString($"N{decimals}", numbers);

    public string Money(decimal value, int decimals = 2) =>
        (value < 0 ? negative : "#").Replace("#", money.Replace("#", Number(Math.Abs(value), decimals)));

    public override string ToString() => $"{Words.Country} {Pricing} {Weights} {PageSums} {string.Join(' ', habits)}";
}

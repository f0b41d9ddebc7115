using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Reading.Sheets;

/// <summary>The rows of a sheet that belong to one invoice or credit note.</summary>
internal sealed class SheetDocument(string? number, bool isCredit)
{
    private static readonly string[] WeightUnits = ["lb", "lbs", "pound", "kg", "kgs", "kilo", "oz", "g"];

    public string? Number => number;

    public bool IsCredit => isCredit;

    public List<TableRow> Rows { get; } = [];

    public bool HasLines => Rows.Exists(row => row.Role == RowRole.Line);

    public ReadPaper ToPaper(SheetFigures figures, ReadingHints hints)
    {
        var billed = Rows.FindAll(row => row.Role == RowRole.Line);
        var goods = billed[..(billed.FindLastIndex(row => row.IsGoods) is >= 0 and var last ? last + 1 : billed.Count)];
        List<PaperLine> lines = [.. goods.Select(row => LineOf(row, figures))];
        List<PaperCharge> charges =
        [
            .. billed.Skip(goods.Count).Select(row => new PaperCharge(row.Label ?? "", figures.Number(row, row.Sum) ?? 0)),
            .. Stated(Meaning.Carriage) is { } carriage and not 0
                ? [new PaperCharge(goods[0].HeaderOf(Meaning.Carriage)?.Text ?? "Carriage", carriage)]
                : Array.Empty<PaperCharge>(),
        ];
        var heading = SheetHeading.Of(Rows.FindAll(row => row.Role == RowRole.Text));
        var total = Stated(Meaning.Total) ?? Sums(RowRole.Total).LastOrDefault() ?? Sums(RowRole.Due).LastOrDefault();
        var net = lines.Sum(line => line.Total) + charges.Sum(charge => charge.Total);
        var subtotals = Sums(RowRole.Subtotal).Append(Stated(Meaning.Subtotal));
        var isCreditNote = isCredit || SheetHeading.SaysCredit(Said(Meaning.Type)) || (total ?? net) < 0;
        var hasTaxInLines = goods[0].HeaderOf(Meaning.Amount)?.IncludesTax == true;
        return new ReadPaper(isCreditNote ? PaperKind.CreditNote : PaperKind.Invoice, lines, charges)
        {
            SupplierName = Said(Meaning.Supplier)
                ?? PaperText.Tidy(SheetHeading.Title(Rows.TakeWhile(row => row.Role == RowRole.Text), hints.OwnName)),
            TaxNumbers = Said(Meaning.TaxNumber) is { } taxNumber ? [taxNumber] : [],
            Number = number ?? Said(Meaning.Number),
            Date = figures.Day(Said(Meaning.Date)),
            DueOn = figures.Day(Said(Meaning.Due)),
            Currency = Said(Meaning.Currency) is { } code ? Currency.Find(code)?.Code : null,

            // A subtotal may be of one group, or stand above the charges.
            NetTotal = !hasTaxInLines && subtotals.Contains(net) ? net : null,
            TaxTotal = TaxOf(goods, figures, gap: total - net),
            Total = total,
            LinesIncludeTax = hasTaxInLines,
        };

        string? Said(Meaning meaning) =>
            goods.Select(row => row.Text(meaning)).FirstOrDefault(text => text is not null)
            ?? heading.GetValueOrDefault(meaning);

        // A figure of the whole document, which its column repeats in each row.
        decimal? Stated(Meaning meaning) => Column(goods, meaning, figures).Distinct().ToList() is [var one] ? one : null;

        IEnumerable<decimal?> Sums(RowRole role) =>
            Rows.Where(row => row.Role == role).Select(row => figures.Number(row, row.Sum));
    }

    private static List<decimal> Column(List<TableRow> rows, Meaning meaning, SheetFigures figures) =>
    [
        .. rows.Where(row => WrittenNumber.Read(row[meaning]) is { Words: not "%" })
            .Select(row => figures.Number(row, row[meaning]))
            .OfType<decimal>(),
    ];

    private static PaperLine LineOf(TableRow row, SheetFigures figures)
    {
        var (quantity, price) = (Figure(Meaning.Quantity), Figure(Meaning.Price));
        var weight = Figure(Meaning.Weight) is { } given and not 0 ? given : (decimal?)null;
        var per = row.Text(Meaning.PricingUnit);
        var isPerWeight = WeightUnits.Contains(Header.KeyOf(per ?? ""));
        var total = (row.HeaderOf(Meaning.Amount) is null ? Product(isPerWeight ? weight ?? quantity : quantity) : null)
            ?? Figure(Meaning.Amount)
            ?? 0;
        var isWeighed = weight is not null
            && (isPerWeight || (per is null && ComesToTotal(weight) && !ComesToTotal(quantity)));
        var unit = row.Text(Meaning.Unit)
            ?? (isPerWeight && (isWeighed || !ComesToTotal(quantity)) ? null : per)
            ?? row.HeaderOf(Meaning.Quantity)?.UnitWord;
        var (pack, size) = (row.Text(Meaning.Pack), row.Text(Meaning.Size));
        var code = row.Identifier(Meaning.Code);
        return new PaperLine(row.Text(Meaning.Description) ?? code ?? row.Label ?? "", code, quantity, unit, price, total)
        {
            Pack = pack is not null && size is not null && pack.All(char.IsAsciiDigit) ? $"{pack} x {size}" : pack ?? size,
            Weight = isWeighed ? weight : null,
            WeightUnit = isWeighed ? per ?? row.HeaderOf(Meaning.Weight)?.UnitWord : null,
        };

        decimal? Figure(Meaning meaning) => figures.Number(row, row[meaning]);

        decimal? Product(decimal? count) =>
            count * price is { } exact ? Math.Round(exact, 2, MidpointRounding.AwayFromZero) : null;

        bool ComesToTotal(decimal? count) =>
            Product(count) is { } product && Math.Abs(Math.Abs(product) - Math.Abs(total)) <= 0.01m;
    }

    /// <param name="gap">What the printed total leaves for tax, which says whether a column is to be added up.</param>
    private decimal? TaxOf(List<TableRow> goods, SheetFigures figures, decimal? gap)
    {
        List<decimal> below =
            [.. Rows.Where(row => row.Role == RowRole.Tax).Select(row => figures.Number(row, row.Sum) ?? 0)];
        var (stated, perhaps) = (Column(goods, Meaning.Tax, figures), Column(goods, Meaning.TaxOrRate, figures));
        return new[] { below, stated, perhaps }.Any(FillsGap) ? gap
            : below is not [] ? below.Sum()
            : stated is [] ? null
            : IsRepeated(stated) ? stated[0]
            : stated.Sum();

        // The last is the whole tax if each row repeats it, or if it sums up the rates above it.
        bool FillsGap(List<decimal> taxes) => taxes is [.., var last]
            && (taxes.Sum() == gap || (last == gap && (IsRepeated(taxes) || taxes.Sum() == 2 * last)));

        bool IsRepeated(List<decimal> taxes) =>
            taxes.Distinct().Count() == 1 && Column(goods, Meaning.Amount, figures).Distinct().Count() > 1;
    }
}

namespace Foodi.Tests.Reading.Layout.Drawing;

/// <param name="Alignment">As for <see cref="Sheets.Write"/>.</param>
internal sealed record TableColumn(string Name, string Caption, double Alignment, Dictionary<Item, string> Cells)
{
    public double Left { get; set; }

    public double Width { get; set; }

    public double X => Left + (Width * Alignment);
}

/// <summary>Picks a table's columns and their order, and fits them to the page.</summary>
internal static class TableColumns
{
    public const double Margin = 30;

    public static List<TableColumn> Of(Random random, Style style, Sale sale, Sheets sheets)
    {
        var columns = Order(random, style).Where(name => IsShown(name, style)).Select(name => new TableColumn(
            name,
            Caption(name, style),
            name is "name" or "code" or "barcode" or "brand" ? 0 : random.Pick(1, 1, 1, 1, 0.5, 0),
            sale.Items.Index().ToDictionary(
                row => row.Item,
                row => row.Item.Line.BelongsToLineAbove && name is not ("name" or "amount" or "letter")
                    ? ""
                    : Cell(name, row.Item, row.Index, style, random),
                (IEqualityComparer<Item>)ReferenceEqualityComparer.Instance))).ToList();
        var spacing = random.Between(1.0, 2.2);
        sheets.Size = random.Between(8, 10.5);
        while (!Fit(columns, sheets, spacing))
        {
            sheets.Size *= 0.96;
        }

        return columns;
    }

    private static bool Fit(List<TableColumn> columns, Sheets sheets, double spacing)
    {
        var (gap, names) = (sheets.Size * spacing, columns.Single(column => column.Name == "name"));
        foreach (var column in columns)
        {
            column.Width = column == names ? 0 : column.Cells.Values.Append(column.Caption).Max(sheets.WidthOf);
        }

        names.Width = sheets.Width - (2 * Margin) - columns.Sum(column => column.Width + gap) + gap;
        var left = Margin;
        foreach (var column in columns)
        {
            column.Left = left;
            left += column.Width + gap;
        }

        return names.Width >= sheets.WidthOf("Plus : COTIS. SÉCU. extra");
    }

    private static string[] Order(Random random, Style style)
    {
        string[] counts = ["ordered", "quantity", "unit"];
        string[] prices = ["net price", "price", "off"];
        string[] end = random.Chance(50) ? ["tax", "letter", "amount"] : ["amount", "tax", "letter"];
        return random.Next(style.Pricing == Pricing.AmountOnly ? 2 : 5) switch
        {
            0 => ["line", "code", .. counts, "pack", "brand", "name", "barcode", "weight", .. prices, .. end],
            1 => ["line", "barcode", "code", "name", "brand", "pack", .. counts, "weight", .. prices, .. end],
            2 => [.. counts, "pack", "name", "brand", "code", "weight", .. prices, .. end],
            3 => ["barcode", "code", "name", "weight", .. prices, "pack", .. counts, .. end],
            _ => [.. counts, "code", "name", "pack", "brand", "weight", .. prices, .. end],
        };
    }

    private static bool IsShown(string name, Style style) => name switch
    {
        "name" or "amount" => true,
        "code" => style.Has(Habit.Codes) || style.Pricing == Pricing.AmountOnly,
        "letter" => style.Has(Habit.TaxLetters),
        _ when style.Pricing == Pricing.AmountOnly => false,
        "line" => style.Has(Habit.LineNumbers),
        "barcode" => style.Has(Habit.Barcodes) && style.Has(Habit.Codes),
        "ordered" => style.Has(Habit.Ordered),
        "unit" => style.Has(Habit.Units),
        "pack" => style.Has(Habit.Packs) || style.Pricing == Pricing.ByPiecesInPack,
        "brand" => style.Has(Habit.Brands),
        "weight" => style.Weights == Weights.InColumn,
        "net price" => style.Pricing == Pricing.WithTaxIncluded,
        "off" => style.Pricing == Pricing.WithPercentOff,
        "tax" => style.Has(Habit.TaxOnEachLine) && style.Pricing != Pricing.WithTaxIncluded,
        _ => true,
    };

    private static string Caption(string name, Style style) => name switch
    {
        "line" => "Pos",
        "barcode" => "EAN",
        "letter" => "",
        "net price" => "Net",
        _ => style.Words[name],
    };

    private static string Cell(string name, Item item, int place, Style style, Random random) => name switch
    {
        "line" => $"{place + 1}",
        "barcode" => random.Digits(13),
        "code" => item.Line.Code!,
        "name" => item.Line.Description,
        "brand" => random.Pick("Hillside", "ALPINA", "Mistral", "Blue Bay"),
        "ordered" => $"{item.Line.Quantity + (item.Line.Quantity == 0 || random.Chance(20) ? 1 : 0)}",
        "quantity" => $"{item.Line.Quantity}",
        "unit" => random.Pick(style.Words.Choices("units")),
        "pack" when style.Pricing == Pricing.ByPiecesInPack => $"{item.Pieces}",
        "pack" => random.Pick("6x2 KG", "4 1.5KG", "24 300ML", "4/5 LB", "12x1L", "25 KG"),
        "weight" => item.Line.Weight is { } weight ? style.Number(weight, style.PriceDecimals == 3 ? 3 : 2) : "",
        "net price" => style.Number(item.Line.UnitPrice!.Value * 100 / (100 + item.Rate), 2),
        "price" => style.Money(item.Line.UnitPrice!.Value, style.PriceDecimals),
        "off" => item.PercentOff == 0 ? "" : style.Number(item.PercentOff, 1) + (style.Has(Habit.Capitals) ? "" : " %"),
        "tax" => style.Money(Sale.Cents(item.Line.Total * item.Rate / 100)),
        "letter" => style.Has(Habit.Capitals) ? item.Rate > 9 ? "T" : "B" : item.Rate > 9 ? "2" : "1",
        _ => item.Line.Total == 0 && style.Has(Habit.Units) ? "" : style.Money(item.Line.Total),
    };
}

using System.Globalization;
using System.Text;
using Foodi.Data.Buying;
using Foodi.Domain.Drafts;

namespace Foodi.Data.Demo;

/// <summary>Draws a supplier's invoice as a PDF, and leaves it to be read like any other.</summary>
internal static class DemoInvoice
{
    private const string Supplier = "Valley Dairy";
    private const decimal TaxRate = 0.06m;

    private static readonly int[] Columns = [40, 95, 290, 370, 420, 490];

    /// <summary>The last two have codes that no supplier item has, so that there is something to match.</summary>
    private static readonly (string Ingredient, string Name, string Pack, int Count, decimal Price)[] Lines =
    [
        ("Milk", "WHOLE MILK", "6x1 L", 2, 5.70m),
        ("Butter", "BUTTER UNSALTED", "4x250 G", 3, 8.60m),
        ("Cream", "CREAM DOUBLE", "1 L", 4, 3.80m),
        ("Parmesan", "PARMESAN WEDGE", "500 G", 2, 9.00m),
        ("", "CHEDDAR MATURE SLICED", "2x500 G", 1, 9.80m),
        ("", "CRATE DEPOSIT", "", 2, 1.50m),
    ];

    public static async Task Add(DemoApp app, DemoKitchen kitchen, DateTimeOffset now)
    {
        var suppliers = await app.Get<BuyingQueries>().Suppliers(kitchen.Boss, PageRequest.Everything);
        var offers = await app.Get<OfferQueries>().From(
            kitchen.Boss, suppliers.Items.Single(each => each.Name == Supplier).Id);
        var net = Lines.Sum(line => line.Count * line.Price);
        var tax = Math.Round(net * TaxRate, 2);
        List<string[]> rows =
        [
            ["Code", "Description", "Pack", "Qty", "Price", "Amount"],
            .. Lines.Select(string[] (line, i) =>
            [
                offers.Find(offer => offer.IngredientName == line.Ingredient)?.Code ?? $"V990{i}",
                line.Name,
                line.Pack,
                $"{line.Count}",
                Money(line.Price),
                Money(line.Count * line.Price),
            ]),
            [],
            ["", "", "", "Subtotal", "", Money(net)],
            ["", "", "", "VAT 6%", "", Money(tax)],
            ["", "", "", "Total EUR", "", Money(net + tax)],
        ];
        var page = string.Concat(
        [
            Text(40, 780, Supplier, size: 20),
            Text(40, 762, "Estrada do Exemplo 12, Sintra"),
            Text(40, 748, "VAT No: PT500000000"),
            Text(370, 780, "INVOICE", size: 16),
            Text(370, 762, "Invoice No: V-20931"),
            Text(370, 748, FormattableString.Invariant($"Invoice date: {now:yyyy-MM-dd}")),
            Text(40, 705, $"Bill to: {kitchen.Restaurant.Name}"),
            "40 653 m 545 653 l S\n",
            .. rows.SelectMany(
                (cells, row) => cells.Select((cell, column) => Text(Columns[column], 660 - (row * 22), cell))),
        ]);
        app.Clock.Now = now;
        await app.Get<AddDraft>().Run(kitchen.Boss, new DraftFiles([PdfOf(page)], "V-20931.pdf")).Must();
    }

    private static string Money(decimal amount) => amount.ToString("F2", CultureInfo.InvariantCulture);

    private static string Text(int x, int y, string text, int size = 10) =>
        $"BT /F1 {size} Tf {x} {y} Td ({text}) Tj ET\n";

    private static byte[] PdfOf(string page)
    {
        string[] objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>",
            $"<< /Length {page.Length} >>\nstream\n{page}\nendstream",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
        ];
        var (body, index) = ("%PDF-1.4\n", $"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n");
        foreach (var (i, each) in objects.Index())
        {
            index += $"{body.Length:D10} 00000 n \n";
            body += $"{i + 1} 0 obj\n{each}\nendobj\n";
        }

        return Encoding.ASCII.GetBytes(
            $"{body}{index}trailer\n<< /Size {objects.Length + 1} /Root 1 0 R >>\nstartxref\n{body.Length}\n%%EOF\n");
    }
}

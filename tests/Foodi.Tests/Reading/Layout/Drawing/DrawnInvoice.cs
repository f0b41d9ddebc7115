using System.Globalization;
using Foodi.Domain.Reading;

namespace Foodi.Tests.Reading.Layout.Drawing;

/// <summary>An invoice in a random layout, as a PDF, with the answers that a reader should give.</summary>
internal sealed class DrawnInvoice
{
    private const string Buyer = "Bistro Lumen";
    private const double Left = TableColumns.Margin;

    private readonly Random random;
    private readonly Sheets sheets;
    private readonly List<TableColumn> columns;
    private readonly double leading;
    private readonly List<(string Name, int Count, decimal Sum)> groups = [];
    private decimal onPage;
    private decimal soFar;

    /// <param name="goods">How many, if not a random number.</param>
    public DrawnInvoice(int seed, int? goods = null)
    {
        (Seed, random) = (seed, new(seed));
        Style = new(random);
        goods ??= random.Pick(random.Next(1, 6), random.Next(5, 25), random.Next(5, 25), random.Next(25, 120));
        Sale = new(random, Style, goods.Value);
        var (width, height) = random.Pick((595, 842), (612, 792), (595, 842), (842, 595));
        sheets = new(random.Pick("Helvetica", "Helvetica", "Times-Roman", "Courier", "Helvetica-Bold"), width, height);
        columns = TableColumns.Of(random, Style, Sale, sheets);
        leading = sheets.Size * random.Between(1.2, 1.8);

        StartPage();
        DrawItems();
        DrawRecap();
        DrawTotals();
        Pdf = sheets.ToPdf();
    }

    public int Seed { get; }

    public Style Style { get; }

    public Sale Sale { get; }

    public byte[] Pdf { get; }

    public ReadingHints Hints => new(Words.Country, Buyer, Sale.Date.AddDays(3));

    private Wording Words => Style.Words;

    private TableColumn Names => columns.Single(column => column.Name == "name");

    private TableColumn Amounts => columns.Single(column => column.Name == "amount");

    private void Next(double rows = 1) => sheets.Y += leading * rows;

    private void StartPage()
    {
        sheets.NewPage();
        if (Style.Has(Habit.Watermark))
        {
            sheets.Watermark("DUPLICATA");
        }

        if (sheets.Count == 1 || Style.Has(Habit.RepeatedHeaders))
        {
            DrawHeading();
            columns.ForEach(column => sheets.Write(column.Caption, column.X, column.Alignment));
            sheets.Rule();
            Next(1.3);
        }
    }

    private void DrawHeading()
    {
        sheets.Size *= 1.6;
        sheets.Write(Words["supplier"], Left);
        sheets.Write(Words[Sale.Kind == PaperKind.Invoice ? "invoice" : "credit"], sheets.Width - Left, 1);
        sheets.Size /= 1.6;
        Next(1.5);
        sheets.Write("14 Quay Road, 40213 Portside", Left);
        Next(2);
        Labelled([
            (Words["number"], Sale.Number),
            (Words["date"], Day(Sale.Date)),
            (Words["due on"], Day(Sale.Date.AddDays(30)))]);
        foreach (var text in new[] { Words["buyer"] + ":", Buyer, "8 Market Square" })
        {
            sheets.Write(text, Left);
            Next();
        }

        Next();

        string Day(DateOnly day) => day.ToString(Style.DateFormat, CultureInfo.InvariantCulture);
    }

    private void DrawItems()
    {
        var (count, sum) = (0, 0m);
        foreach (var (place, item) in Sale.Items.Index())
        {
            MakeRoom(6);
            if (Style.Has(Habit.Groups) && count == 0)
            {
                var title = Style.Has(Habit.Capitals) ? $"*** {GroupName()} ***" : GroupName();
                sheets.Write(title, Style.Has(Habit.Rules) ? Left : Names.Left);
                Next();
            }

            DrawItem(item);
            (count, sum) = (count + 1, sum + item.Line.Total);
            (onPage, soFar) = (onPage + item.Line.Total, soFar + item.Line.Total);
            var next = Sale.Items.ElementAtOrDefault(place + 1);
            if (next is null || (!next.Line.BelongsToLineAbove && random.Chance(20)))
            {
                if (Style.Has(Habit.Groups))
                {
                    DrawSum(Style.Has(Habit.Units) ? Words["group sum"] : $"{Words["group sum"]} {GroupName()}", sum);
                }

                groups.Add((GroupName(), count, sum));
                (count, sum) = (0, 0);
            }
        }

        string GroupName() => Words.Choices("groups")[groups.Count % Words.Choices("groups").Length];
    }

    private void DrawItem(Item item)
    {
        var name = Wrapped(item.Line.Description);
        var drop = Style.Has(Habit.LowAmounts) ? leading * Math.Max(0.3, name.Count - 1) : 0;
        foreach (var column in columns.Where(column => column != Names))
        {
            sheets.Y += column == Amounts ? drop : 0;
            sheets.Write(column.Cells[item], column.X, column.Alignment);
            sheets.Y -= column == Amounts ? drop : 0;
        }

        if (Style.Weights == Weights.OnNextRow && item.Line.Weight is { } weight)
        {
            name.Add($"{Words["weight"]}: {Style.Number(weight, 2)} {(Words.Country == "US" ? "LB" : "kg")}");
        }

        if (Style.Has(Habit.Lots) && !item.Line.BelongsToLineAbove && random.Chance(40))
        {
            name.Add($"Lot {random.Digits(6)}  12.03.27");
        }

        foreach (var text in name)
        {
            sheets.Write(text, Names.Left);
            Next();
        }

        if (Style.Has(Habit.Rules) && !Style.Has(Habit.LowAmounts))
        {
            Next(-1);
            sheets.Rule();
            Next(1.15);
        }
    }

    private List<string> Wrapped(string text)
    {
        List<string> rows = [];
        foreach (var word in text.Split(' '))
        {
            if (rows is [.., var last] && sheets.WidthOf($"{last} {word}") <= Names.Width)
            {
                rows[^1] = $"{last} {word}";
            }
            else
            {
                rows.Add(word);
            }
        }

        return rows;
    }

    private void DrawSum(string label, decimal sum)
    {
        sheets.Write(label, Names.Left);
        sheets.Write(Style.Money(sum), Amounts.X, Amounts.Alignment);
        Next(1.3);
    }

    private void MakeRoom(int rows)
    {
        if (sheets.Room > (rows * leading) + 50)
        {
            return;
        }

        if (Style.PageSums != PageSums.None)
        {
            var (label, sum) = Style.PageSums == PageSums.OfPage ? ("page sum", onPage) : ("carried", soFar);
            DrawSum(Words[label], sum);
        }

        sheets.Y += sheets.Room - 25;
        sheets.Write(Words["terms"], sheets.Width - Left, 1);
        StartPage();
        onPage = 0;
        if (Style.PageSums == PageSums.CarriedForward)
        {
            DrawSum(Words["carried"], soFar);
        }
    }

    // Each of its rows multiplies out, as a count and an average price.
    private void DrawRecap()
    {
        if (!Style.Has(Habit.Recap))
        {
            return;
        }

        var recap = groups.GroupBy(group => group.Name).ToList();
        MakeRoom(recap.Count + 2);
        Next();
        foreach (var group in recap)
        {
            var (count, sum) = (group.Sum(part => part.Count), group.Sum(part => part.Sum));
            sheets.Write(group.Key, Left);
            sheets.Write($"{count}", sheets.Width * 0.3, 1);
            sheets.Write(Style.Number(Math.Abs(sum) / count, 2), sheets.Width * 0.45, 1);
            sheets.Write(Style.Money(sum), Style.Has(Habit.Units) ? Amounts.X : sheets.Width * 0.62, Amounts.Alignment);
            Next();
        }
    }

    private void DrawTotals()
    {
        MakeRoom(18);
        Next();
        var hasTable = Style.Has(Habit.TaxTable) || Sale.IncludesTax;
        if (hasTable)
        {
            DrawTaxTable();
        }

        List<(string Label, decimal Amount)> totals = Sale.IncludesTax ? [] : [(Words["subtotal"], Sale.Sum)];
        totals.AddRange(Sale.Charges.Select(charge =>
            (charge.Description, Style.Has(Habit.Units) && Sale.Sum > 0 ? Math.Abs(charge.Total) : charge.Total)));
        totals.AddRange(hasTable
            ? Sale.IncludesTax || Style.Has(Habit.Rules) ? [] : [(Words["tax"], Sale.Tax)]
            : Sale.Taxes.Select(tax => ($"{Words["tax"]} {Style.Number(tax.Rate, 2)}%", tax.Tax)));
        totals.Add((Words["total"], Sale.Total));
        Labelled([.. totals.Select(total => (total.Label, Style.Money(total.Amount)))]);

        var balance = Style.Has(Habit.PriorBalance) ? random.Next(5_000, 200_000) / 100m : 0;
        var paid = Style.Has(Habit.Payment) ? random.Pick(Sale.Total, Sale.Cents(Sale.Total * 0.3m)) : 0;
        (string Label, decimal Amount)[] account = [(Words["balance"], balance), (Words["paid"], -paid)];
        var due = (Words["due"], Style.Money(Sale.Total + balance - paid));
        if (balance != 0 || paid != 0)
        {
            Labelled([.. account.Where(row => row.Amount != 0).Select(row => (row.Label, Style.Money(row.Amount))), due]);
        }

        if (Style.Has(Habit.Stub))
        {
            sheets.Rule();
            Next(1.5);
            Labelled([(Words["number"], Sale.Number), due]);
        }

        sheets.Y += sheets.Room - 25;
        sheets.Write(Words["terms"], Left);
    }

    private void DrawTaxTable()
    {
        foreach (var cells in Sale.Taxes
            .Select(tax => new[] { Style.Money(tax.Base), Style.Number(tax.Rate, 2), Style.Money(tax.Tax) })
            .Prepend([Words["base"], "%", Words["tax"]]))
        {
            foreach (var (place, cell) in cells.Index())
            {
                sheets.Write(cell, Left + (sheets.Size * 9 * (place + 1)), 1);
            }

            Next();
        }

        Next(0.5);
    }

    private void Labelled(List<(string Label, string Value)> fields)
    {
        var right = sheets.Width - Left;
        var step = fields.Max(field => Math.Max(sheets.WidthOf(field.Label), sheets.WidthOf(field.Value)))
            + (2 * sheets.Size);
        if (Style.Has(Habit.LabelsAbove) && step * fields.Count < right)
        {
            foreach (var texts in new[] { fields.Select(field => field.Label), fields.Select(field => field.Value) })
            {
                foreach (var (place, text) in texts.Index())
                {
                    sheets.Write(text, right - (step * (fields.Count - 1 - place)), 1);
                }

                Next();
            }

            Next(0.5);
            return;
        }

        foreach (var (label, value) in fields)
        {
            sheets.Write(label, right - step - (sheets.Size * 8));
            sheets.Write(value, right, 1);
            Next();
        }
    }
}

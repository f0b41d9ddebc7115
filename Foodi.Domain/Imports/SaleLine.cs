using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Domain.Imports;

/// <summary>One line of a sales file, read.</summary>
/// <param name="UnitPrice">None to take the menu's.</param>
internal sealed record SaleLine(Line Line, string Reference, DateTimeOffset At, int Quantity, decimal? UnitPrice)
{
    /// <summary>More than any two time zones are apart.</summary>
    public static readonly TimeSpan Slack = TimeSpan.FromHours(26);

    private static readonly TimeSpan LongestOrder = TimeSpan.FromHours(18);

    /// <summary>By order reference.</summary>
    public static List<IGrouping<string, SaleLine>> ReadAll(Table table, MerchantSummary merchant, DateTimeOffset now)
    {
        var zone = TimeZoneInfo.FindSystemTimeZoneById(merchant.TimeZone);
        var orders = table.Lines
            .Select(line => Read(table, line, merchant.Currency, zone, now))
            .OfType<SaleLine>()
            .GroupBy(line => line.Reference)
            .ToList();
        foreach (var order in orders)
        {
            var first = order.First();
            foreach (var line in order.Where(line => (line.At - first.At).Duration() > LongestOrder))
            {
                table.Fault(
                    line.Line,
                    Fields.Order,
                    $"Row {first.Line.Number} has this reference on another day. Use a column that no two orders share.");
            }
        }

        return orders;
    }

    /// <returns>None for a line that is faulty, voided or for no portions.</returns>
    private static SaleLine? Read(Table table, Line line, Currency currency, TimeZoneInfo zone, DateTimeOffset now)
    {
        if (IsVoided(table, line))
        {
            table.Notes.Add("These rows are voided, and left out", $"{line.Number}");
            return null;
        }

        var faults = new Faults();
        var reference = faults.Text(Fields.Order.Name, line.Text(Fields.Order));
        var (at, given) = (table.Time(line, zone), table.Whole(line, Fields.Sold));
        var quantity = given == 0 ? 0 : faults.Whole(Fields.Sold.Name, given, 1, Order.MaxQuantity);
        var price = table.Money(line, Fields.UnitPrice) is { } money
            ? faults.Price(Fields.UnitPrice.Name, money.Number, currency)
            : (decimal?)null;
        if (at > now + Slack)
        {
            faults.Add(Fields.PlacedAt.Name, "This is in the future.");
        }

        if ((line.Text(Fields.ProductSku) ?? line.Text(Fields.Product)) is null)
        {
            faults.Add(table.Has(Fields.ProductSku) ? Fields.ProductSku.Name : Fields.Product.Name, "Name the dish.");
        }

        table.Fault(faults, name => (line, Fields.Of(ImportKind.Sales).First(field => field.Name == name)));
        return faults.Any || at is null || quantity == 0 ? null : new SaleLine(line, reference, at.Value, quantity, price);
    }

    private static bool IsVoided(Table table, Line line) =>
        line.Text(Fields.Voided) is { } word && Header.KeyOf(word) switch
        {
            "void" or "voided" or "cancelled" or "canceled" => true,
            "confirmed" or "completed" or "complete" or "closed" or "paid" or "done" or "ok" => false,
            _ => table.Flag(line, Fields.Voided) == true,
        };
}

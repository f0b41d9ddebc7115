using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Domain.Imports;

/// <summary>One line of a sales file, read.</summary>
/// <param name="UnitPrice">None to take the menu's.</param>
internal sealed record SaleLine(Line Line, string Reference, DateTimeOffset At, int Quantity, decimal? UnitPrice)
{
    /// <summary>More than any two time zones are apart, and than any table stays open.</summary>
    public static readonly TimeSpan Slack = TimeSpan.FromHours(26);

    /// <returns>None for a line that is faulty, voided or for no portions.</returns>
    public static SaleLine? Read(Table table, Line line, Merchant merchant, TimeZoneInfo zone, DateTimeOffset now)
    {
        if (IsVoided(table, line))
        {
            table.Notes.Add("Voided lines are left out, in rows", $"{line.Number}");
            return null;
        }

        var faults = new Faults();
        var reference = faults.Text(Fields.Order.Name, line.Text(Fields.Order));
        var (at, given) = (table.Time(line, zone), table.Whole(line, Fields.Sold));
        var quantity = given == 0 ? 0 : faults.Whole(Fields.Sold.Name, given, 1, Order.MaxQuantity);
        var price = table.Money(line, Fields.UnitPrice) is { } money
            ? faults.Price(Fields.UnitPrice.Name, money.Number, merchant.Currency)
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

    private static bool IsVoided(Table table, Line line) => line.Text(Fields.Voided) is { } word && Header.KeyOf(word) switch
    {
        "void" or "voided" or "cancelled" or "canceled" => true,
        "confirmed" or "completed" or "complete" or "closed" or "paid" or "done" or "ok" => false,
        _ => table.Flag(line, Fields.Voided) == true,
    };
}

using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Orders;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// One line of a sales file, read. It keeps nothing of its row, so that a long file's cells can be let go.
/// </summary>
/// <param name="UnitPrice">Null to take the menu's.</param>
internal sealed record SaleLine(
    int Row,
    string Reference,
    string? Sku,
    string? Name,
    DateTimeOffset At,
    int Quantity,
    decimal? UnitPrice)
{
    private const string Unclear = "does not say whether the line was voided. Leave the column out to count all";

    /// <summary>More than any two time zones are apart.</summary>
    private static readonly TimeSpan FurthestAhead = TimeSpan.FromHours(26);

    /// <returns>Null for a line that is faulty, undone or for no portions.</returns>
    public static SaleLine? Read(Table table, Line line, Currency currency, TimeZoneInfo zone, DateTimeOffset now)
    {
        if (IsUndone(table, line, Fields.Voided) || IsUndone(table, line, Fields.Refunded))
        {
            table.Notes.Add("These rows are voids or refunds, and are left out", $"{line.Number}");
            return null;
        }

        var errors = new FieldErrors();
        var reference = errors.Text(Fields.Order.Name, line.Text(Fields.Order));
        var (at, given) = (table.Time(line, zone), table.Whole(line, Fields.Sold));
        if (given < 0)
        {
            errors.Add(Fields.Sold.Name, "A refund puts no stock back. Delete this row, or mark it in a column Void.");
        }

        var quantity = given == 0 ? 0 : errors.Whole(Fields.Sold.Name, given, 1, Order.MaxQuantity);
        var price = table.Money(line, Fields.UnitPrice) is { } money
            ? errors.Price(Fields.UnitPrice.Name, money.Number, currency)
            : (decimal?)null;
        if (at > now + FurthestAhead)
        {
            errors.Add(Fields.PlacedAt.Name, "This is in the future.");
        }

        var (sku, dish) = (line.Text(Fields.ProductSku), line.Text(Fields.Product));
        if ((sku ?? dish) is null)
        {
            errors.Add(table.Has(Fields.ProductSku) ? Fields.ProductSku.Name : Fields.Product.Name, "Name the dish.");
        }

        table.Fault(errors, name => (line, Fields.Of(ImportKind.Sales).First(field => field.Name == name)));
        return errors.Any || at is null
            || quantity == 0 ? null : new(line.Number, reference, sku, dish, at.Value, quantity, price);
    }

    private static bool IsUndone(Table table, Line line, Field field) =>
        line.Text(field) is { } word && Header.KeyOf(word) switch
        {
            "void" or "voided" or "cancelled" or "canceled" or "declined" or "failed" => true,
            "refund" or "refunded" or "return" or "returned" => true,
            "sale" or "payment" or "confirmed" or "completed" or "complete" or "closed" or "paid" or "done" or "ok" =>
                false,
            _ => table.Flag(line, field, Unclear) == true,
        };
}

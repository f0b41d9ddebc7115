using System.Globalization;
using System.Text.RegularExpressions;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales;

namespace Foodi.Domain.Imports.Applying;

/// <summary>Reads the rows of a sales file, whichever of an order, a time and a quantity they have.</summary>
internal sealed partial class SaleLineReader(Table table, MerchantSummary merchant, DateTimeOffset now)
{
    private const string Unclear = "does not say whether the line was voided. Leave the column out to count all";

    /// <summary>More than any two time zones are apart.</summary>
    private static readonly TimeSpan FurthestAhead = TimeSpan.FromHours(26);

    private readonly Dictionary<(string?, string?, string?, string?), FileItem> items = [];
    private readonly Dictionary<Field, bool> listed = [];
    private readonly TradingCalendar calendar = merchant.Calendar;

    private enum Mark
    {
        Sold,
        Voided,
        Refunded,
    }

    public IEnumerable<FileItem> Items => items.Values;

    /// <returns>Null for a line that is faulty or left out.</returns>
    public SaleLine? Read(Line line)
    {
        var mark = MarkIn(line, Fields.Voided, Mark.Voided) is not Mark.Sold and var marked
            ? marked
            : MarkIn(line, Fields.Refunded, Mark.Refunded);
        mark = mark == Mark.Sold && IsRefund(line) ? Mark.Refunded : mark;
        if (line.IsLoneName(Fields.Product) && (table.Has(Fields.Sold) || table.Has(Fields.PlacedAt)))
        {
            table.Notes.Add("These rows hold only a name, and are left out as headings", line.Text(Fields.Product)!);
            return null;
        }

        if (mark == Mark.Sold)
        {
            return Read(line, isVoided: false);
        }

        if (mark == Mark.Refunded && table.Origin.HasRefundReceipts)
        {
            return ReadRefund(line);
        }

        // A void takes back what an earlier file said of that dish, if the row says enough to tell.
        table.Notes.Add($"These rows are {(mark == Mark.Voided ? "voids" : "refunds")}, and are left out", line.Number);
        return mark == Mark.Voided ? table.Quietly(() => Read(line, isVoided: true)) : null;
    }

    // "Cheese × 2, No onion".
    private static List<SoldItem> ModifiersIn(string? text) =>
    [
        .. (text ?? "").Split([", ", ";"], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .SelectMany(name => Repeated().Match(name) is { Success: true, Groups: var part }
                ? Enumerable.Repeat(part["name"].Value, int.Parse(part["times"].Value, CultureInfo.InvariantCulture))
                : [name])
            .Select(name => new SoldItem(name)),
    ];

    [GeneratedRegex(@"^(?:(?<name>.+) [x×] ?(?<times>[1-9])(?:\.0+)?|(?<times>[1-9]) ?[x×] (?<name>.+))$")]
    private static partial Regex Repeated();

    // Whatever its other columns are called, a row that gives money back is no sale.
    private bool IsRefund(Line line) =>
        (line.Text(Fields.LineTotal) is not null && table.Quietly(() => table.Money(line, Fields.LineTotal))?.Number < 0)
        || (table.Origin.IsProgram && table.Quietly(() => table.Number(line, Fields.Sold)) < 0);

    private SaleLine? ReadRefund(Line line)
    {
        table.Notes.Add("These rows are refunds, and put their stock back", line.Number);
        var (portions, total) = (table.Number(line, Fields.Sold), table.Quietly(() => table.Money(line, Fields.LineTotal)));
        var asSold = line.With(Fields.Sold, Unsigned(portions)).With(Fields.LineTotal, Unsigned(total?.Number));
        return Read(asSold, isVoided: false) is { } sold ? sold with { Quantity = -sold.Quantity } : null;

        static Cell Unsigned(decimal? number) => Cell.Of(number < 0 ? -number : number);
    }

    private SaleLine? Read(Line line, bool isVoided)
    {
        var errors = new FieldErrors();
        var at = table.Time(line, calendar.Zone);
        var reference = table.Has(Fields.Order)
            ? errors.Text(Fields.Order.Name, line.Text(Fields.Order))
            : ReferenceFor(line, at);
        var quantity = isVoided ? 0 : QuantityOn(line, errors);
        var (total, from) = isVoided ? default : TotalOn(line, quantity, errors);
        if (from is not null && merchant.Pricing.AddsTax && table.HeaderOf(from) is { IncludesTax: true } taxed)
        {
            table.Notes.Add($"\"{taxed.Text}\" includes tax and your menu's prices do not, so the revenue is at those.");
            (total, from) = (null, null);
        }

        if (at > now + FurthestAhead)
        {
            errors.Add(Fields.PlacedAt.Name, "This is in the future.");
        }

        var item = ItemOn(line, errors);
        table.Fault(errors, name => (line, Fields.Of(ImportKind.Sales).First(field => field.Name == name)));
        if (quantity == 0 && !isVoided)
        {
            table.Notes.Add("These rows sell nothing, and only take back what an earlier file said", line.Number);
        }

        return errors.Any || at is null
            ? null
            : new(line.Number, reference, item, at.Value, quantity, total) { IsAsListed = from is not null && IsAsListed(from) };
    }

    private bool IsAsListed(Field price)
    {
        if (!listed.TryGetValue(price, out var isAsListed))
        {
            var header = table.HeaderOf(price);
            listed[price] = isAsListed = header is not null && !table.Origin.LeavesTaxOutOf(header);
            if (header is not null && (header.Is("grosssales") || header.Is("gross") || header.Is("ventasbrutas")))
            {
                table.Notes.Add($"The revenue is from \"{header.Text}\", which is before any discounts.");
            }
        }

        return isAsListed;
    }

    private string ReferenceFor(Line line, DateTimeOffset? at)
    {
        table.Notes.Add(
            "No column has the order, so what was sold at one time is one order. A later file for that time corrects it.");
        var hasClock = line.Text(Fields.TimeOfDay) is not null || line.Text(Fields.PlacedAt)?.Contains(':') == true;
        var clock = calendar.ClockAt(at ?? now);
        return hasClock
            ? clock.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
            : SaleLine.ReferenceOfTotals(DateOnly.FromDateTime(clock));
    }

    private decimal QuantityOn(Line line, FieldErrors errors)
    {
        if (!table.Has(Fields.Sold))
        {
            table.Notes.Add("No column has the quantity, so each row is one portion.");
            return 1;
        }

        var isProgram = table.Origin.IsProgram;
        var given = isProgram || !table.Has(Fields.Order)
            ? table.Number(line, Fields.Sold, mayEndIn: "x")
            : table.Whole(line, Fields.Sold);
        if (given is null)
        {
            errors.Add(Fields.Sold.Name, FieldErrors.Required);
        }
        else if (given < 0)
        {
            errors.Add(Fields.Sold.Name, "A refund puts no stock back. Delete this row, or mark it in a column Void.");
        }

        var most = table.Has(Fields.Order) ? Order.MaxQuantity : StatedLine.MaxQuantity;
        return given is not > 0 ? 0
            : given % 1 == 0 ? errors.Whole(Fields.Sold.Name, (int)Math.Min(given.Value, int.MaxValue), 1, (int)most)
            : errors.Between(Fields.Sold.Name, given, 0.00001m, most, StatedLine.QuantityDecimals);
    }

    private (decimal? Total, Field? From) TotalOn(Line line, decimal quantity, FieldErrors errors)
    {
        if (line.Text(Fields.LineTotal) is not null)
        {
            var written = table.Quietly(() => table.Money(line, Fields.LineTotal));
            if (written is ( >= 0 and <= Currency.MaxPrice and var total, null))
            {
                return (total, Fields.LineTotal);
            }

            table.Notes.Add("The totals of these rows cannot be read for certain, and are left out", line.Number);
        }

        if (table.Money(line, Fields.UnitPrice) is not var (price, _))
        {
            return default;
        }

        var each = table.Origin.IsProgram
            ? errors.Cost(Fields.UnitPrice.Name, Currency.RoundCost(price))
            : errors.Price(Fields.UnitPrice.Name, price, merchant.Currency);
        return (quantity * each, Fields.UnitPrice);
    }

    private FileItem ItemOn(Line line, FieldErrors errors)
    {
        var named = (
            Sku: line.Text(Fields.ProductSku),
            Name: line.Text(Fields.Product),
            Variation: line.Text(Fields.Variation),
            Modifiers: line.Text(Fields.Modifiers));
        if (!items.TryGetValue(named, out var item))
        {
            item = new(
                new SoldItem(Names.WithVariation(named.Name, named.Variation), named.Sku),
                named.Name,
                ModifiersIn(named.Modifiers));
        }

        if ((named.Sku ?? named.Name) is null)
        {
            errors.Add(table.Has(Fields.ProductSku) ? Fields.ProductSku.Name : Fields.Product.Name, "Name the dish.");
        }
        else if (item.Modifiers.Count > Product.MaxModifiers)
        {
            errors.Add(Fields.Modifiers.Name, $"A line has at most {Product.MaxModifiers} modifiers.");
        }
        else
        {
            items[named] = item;
        }

        return item;
    }

    private Mark MarkIn(Line line, Field field, Mark ifYes) =>
        line.Text(field) is not { } word ? Mark.Sold : Header.KeyOf(word) switch
        {
            "void" or "voided" or "cancelled" or "canceled" or "declined" or "failed" or "cancelado" or "anulado" =>
                Mark.Voided,
            "refund" or "refunded" or "return" or "returned" or "reembolso" => Mark.Refunded,
            "sale" or "payment" or "confirmed" or "completed" or "complete" or "closed" or "paid" or "done" or "ok" =>
                Mark.Sold,
            "venta" or "cerrado" => Mark.Sold,
            _ => table.Flag(line, field, Unclear) == true ? ifYes : Mark.Sold,
        };
}

namespace Foodi.Domain.Imports.Reading.Origins;

/// <summary>Foodics has a row for each product of an order, and under it one for each of its modifiers.</summary>
internal sealed class FoodicsSales : Origin
{
    private const int MostRepeats = 9;

    private static readonly Field Type = new("type", "Kind of row", "type|item type");
    private static readonly Field OrderStatus = new("order_status", "The order's status", "order status");

    public override string Name => "Foodics";

    public override IReadOnlyList<Field> OwnFields => [Type, OrderStatus];

    public override IEnumerable<Line> Reshape(List<Line> lines, Table table)
    {
        List<Line> products = [];
        foreach (var line in lines)
        {
            if (Header.KeyOf(line.Text(Type) ?? "").Contains("modifier", StringComparison.Ordinal)
                && products is [.., var product]
                && product.Text(Fields.Order) == line.Text(Fields.Order))
            {
                products[^1] = WithModifier(product, line, table);
            }
            else
            {
                products.Add(
                    line.With(Fields.Voided, MarkOf(line.Text(Fields.Voided)) ?? MarkOf(line.Text(OrderStatus))));
            }
        }

        return products;
    }

    // A line that was moved to another order, or an order that was joined to one, is in the file again under that.
    private static string? MarkOf(string? status) => Header.KeyOf(status ?? "") switch
    {
        "void" or "voided" or "cancelled" or "canceled" or "declined" or "moved" or "joined" => "void",
        "returned" or "refunded" => "refund",
        _ => null,
    };

    private static Line WithModifier(Line product, Line modifier, Table table)
    {
        // Its quantity is for all of the product's portions.
        var (all, portions) = table.Quietly(() => (table.Number(modifier, Fields.Sold), table.Number(product, Fields.Sold)));
        var times = portions > 0 && all % portions == 0 && all / portions is >= 1 and <= MostRepeats and var each ? each : 1;
        var name = modifier.Text(Fields.Product) ?? modifier.Text(Fields.ProductSku);
        string?[] names = [product.Text(Fields.Modifiers), .. Enumerable.Repeat(name, (int)times)];
        var total = table.Quietly(() =>
            table.Money(product, Fields.LineTotal)?.Number + (table.Money(modifier, Fields.LineTotal)?.Number ?? 0));
        return product
            .With(Fields.Modifiers, string.Join(", ", names.OfType<string>()))
            .With(Fields.LineTotal, Cell.Of(total));
    }
}

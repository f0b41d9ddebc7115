using Foodi.Domain.Orders;
using Foodi.Domain.Sales.Matching;

namespace Foodi.Domain.Sales;

/// <summary>Turns the lines that a till states into those that the books keep.</summary>
internal sealed class BookedLines(TillItems items, LineMeanings meanings)
{
    /// <summary>Whole portions that are alike make one line, since some tills write a row for each.</summary>
    /// <param name="refunded">The sales whose recipes its refunded lines go by.</param>
    public List<OutsideLine> Of(StatedSale sale, IEnumerable<Order> refunded)
    {
        List<OutsideLine> lines = [];
        Dictionary<(int, string?, decimal?, int, FileTime?), int>? places = sale.Lines.Count > 1 ? [] : null;
        foreach (var line in sale.Lines.Select(Of).Select(line => line.Measure < 0 ? AsRefunded(line, refunded) : line))
        {
            var alike = (line.ItemId, line.Options, line.UnitPrice, Math.Sign(line.Measure), line.Time);
            if (line.Measure % 1 == 0 && places?.TryAdd(alike, lines.Count) == false
                && Math.Abs(lines[places[alike]].Measure + line.Measure) <= StatedLine.MaxQuantity)
            {
                lines[places[alike]] = line with { Measure = lines[places[alike]].Measure + line.Measure };
            }
            else
            {
                lines.Add(line);
            }
        }

        return lines;
    }

    public OutsideLine Of(StatedLine line)
    {
        var itemId = items[line.Item].Id;
        var options = line.Modifiers is []
            ? null
            : StoredLists.WriteOptions(line.Modifiers.Select(one => items[one, line.Item].Id));
        var portions = Math.Abs(OutsideLine.PortionsIn(line.Quantity));
        var price = line.Total is { } total && portions > 0 ? Currency.RoundCost(total / portions) : (decimal?)null;
        return new OutsideLine(itemId, options, line.Quantity, price, meanings.Of(itemId, options))
        {
            IsAsListed = line.IsAsListed && price is not null,
            Time = line.Time,
        };
    }

    // A refund gives back what its sale took, whatever the recipe has become.
    private static OutsideLine AsRefunded(OutsideLine line, IEnumerable<Order> refunded) => (
        from order in refunded
        from sold in order.OutsideLines()
        where sold.Meaning.ProductId == line.Meaning.ProductId && HaveSameChoices(sold, line)
        select line with { Meaning = line.Meaning with { PortionNeeds = sold.Meaning.PortionNeeds } })
        .FirstOrDefault(line);

    // Another source has items of its own for the same dish and modifiers.
    private static bool HaveSameChoices(OutsideLine one, OutsideLine other)
    {
        return (one.ItemId, one.Options) == (other.ItemId, other.Options)
            || (AreAllMatched(one) && AreAllMatched(other) && IdsOf(one).SequenceEqual(IdsOf(other)));

        static IEnumerable<int> IdsOf(OutsideLine line) => (line.Meaning.Modifiers ?? []).Select(each => each.Id).Order();

        static bool AreAllMatched(OutsideLine line) => StoredLists.ReadOptions(line.Options).Length <= IdsOf(line).Count();
    }
}

using System.Globalization;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales;
using Foodi.Domain.Sales.Matching;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying.SalesFiles;

/// <summary>Words what a sales file does, for its preview and its result.</summary>
internal sealed class SalesReport(Tally tally, TillItems items, TradingCalendar calendar, DateTimeOffset now)
{
    private const string Recorded = "Already recorded";

    private readonly Dictionary<TillItem, UnmatchedDish> unmatched = [];
    private (DateTimeOffset From, DateTimeOffset To)? created;

    public void AddRecordedElsewhere(SaleLine[] lines)
    {
        if (Array.Find(lines, line => line.Quantity != 0) is { } first)
        {
            tally.Add(first.Row, first.Reference, Outcome.Unchanged, () => Recorded);
        }
    }

    /// <summary>Orders come oldest first.</summary>
    /// <param name="before">The order's status until now. One that is new or held counts as confirmed.</param>
    public void Add(SaleLine[] lines, SaleOutcome outcome, Order order, OrderStatus before)
    {
        var (first, after) = (lines[0], order.IsHeld ? OrderStatus.Confirmed : order.Status);
        var status = before == after ? null : after == OrderStatus.Voided ? "; sold → voided" : "; voided → sold";
        tally.Add(
            first.Row,
            first.Reference,
            outcome switch
            {
                SaleOutcome.Created => Outcome.Created,
                SaleOutcome.Changed => Outcome.Updated,
                _ => Outcome.Unchanged,
            },
            () => outcome == SaleOutcome.Unchanged
                ? Recorded
                : $"{Spell(first.At)}: {string.Join(", ", lines.Take(8).Select(Describe))}{status}");
        var isListedAsSold = Array.Exists(lines, line => line.Quantity != 0);
        var note = (before, after) switch
        {
            _ when order.IsHeld => "A till may have sent these too, so they are held until you answer on Stock",
            (_, OrderStatus.Voided) when isListedAsSold => "These orders have been taken back or voided, and stay so",
            (OrderStatus.Voided, OrderStatus.Confirmed) => "These orders were taken back, and count again by this file",
            _ => null,
        };
        if (note is not null)
        {
            tally.Notes.Add(note, first.Reference);
        }

        if (outcome == SaleOutcome.Created)
        {
            var at = first.At < now ? first.At : now;
            created = (created?.From ?? at, at);
            if (first.At > now + TimeFieldReaders.Leeway)
            {
                tally.Notes.Add(
                    "These orders are dated later than now, and are put at now. Check the time zone",
                    first.Reference);
            }
        }

        foreach (var line in lines)
        {
            if (line.Quantity != 0 && items[line.Item.Dish] is { Status: MatchStatus.Unmatched } item)
            {
                var (name, row, portions) =
                    unmatched.GetValueOrDefault(item) ?? new(Table.Clip(item.Name), line.Row, 0);
                unmatched[item] = new(name, Math.Min(row, line.Row), portions + OutsideLine.PortionsIn(line.Quantity));
            }
        }
    }

    /// <param name="openedAt">By ingredient, when its opening stock was entered.</param>
    public void Close(List<FileItem> named, List<StockSold> stock, Dictionary<int, DateTimeOffset> openedAt)
    {
        tally.Unmatched.AddRange(unmatched.Values);
        foreach (var dish in named.Select(item => item.Dish).Distinct().Where(dish => !items[dish].IsSetByHand))
        {
            if (items.Matcher.Find(dish.Sku, dish.Name) is [var one, _, ..])
            {
                tally.Notes.Add("Several dishes have this name, so it has to be matched by hand", one.Name);
            }
            else if (items.Matcher.Menu.Disagree(dish.Sku, dish.Name))
            {
                tally.Notes.Add(
                    "These go by their SKU, which belongs to another dish than their name does",
                    dish.Name!);
            }
        }

        var modifiers = named.SelectMany(item => item.Modifiers, (item, modifier) => items[modifier, item.Dish]);
        foreach (var name in modifiers.Where(each => each.Status == MatchStatus.Unmatched).Select(each => each.Name).Distinct())
        {
            tally.Notes.Add("These modifiers match nothing on their dishes, and wait under To match", name);
        }

        if (created is var (from, to))
        {
            tally.Notes.Add($"The new orders are from {Spell(from)}{(to == from ? "" : $" to {Spell(to)}")}.");
        }

        stock.ForEach(sold => Add(sold, openedAt.GetValueOrDefault(sold.Ingredient.Id)));
    }

    private void Add(StockSold sold, DateTimeOffset openedAt)
    {
        var (ingredient, taken) = (sold.Ingredient, sold.Before - sold.Ingredient.OnHand);
        if (taken > Quantity.Zero && ingredient.OnHand < Quantity.Zero && !ingredient.NeverBlocks)
        {
            tally.Shortages.Add(Shortage.Of(ingredient, taken, []) with { Available = sold.Before });
        }

        if (taken < sold.Sold)
        {
            tally.Notes.Add(
                "These have been counted since, so the earlier sales do not lower them again",
                ingredient.Name);
        }
        else if (sold.From < openedAt)
        {
            tally.Notes.Add(
                "The sales lower the opening stock of these, although they are older. If it allows for them, count first",
                ingredient.Name);
        }
    }

    private string Describe(SaleLine line)
    {
        var name = OrderLine.Describe(
            items[line.Item.Dish].Name,
            line.Item.Modifiers.Select(modifier => Table.Clip(modifier.Name!)));
        return line.Quantity == 0
            ? $"{name} voided"
            : FormattableString.Invariant($"{line.Quantity.Trimmed()} × {name}");
    }

    private string Spell(DateTimeOffset at) =>
        calendar.ClockAt(at).ToString("d MMM yyyy, HH:mm", CultureInfo.InvariantCulture);
}

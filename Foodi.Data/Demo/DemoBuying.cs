using Foodi.Domain.Buying;
using Foodi.Domain.Forecasts;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

/// <summary>The demo manager's orders to suppliers, and their arrival.</summary>
internal sealed class DemoBuying(DemoBooks books, DateTimeOffset now)
{
    /// <summary>
    /// These go unordered for the last days, so that the demo opens with something out and something to buy.
    /// </summary>
    private static readonly Dictionary<string, int> DaysForgotten =
        new() { ["SALMON"] = 18, ["MASCARPONE"] = 9, ["STEAK"] = 8 };

    private readonly Random dice = new(11);
    private readonly List<(PurchaseOrder Order, DateTimeOffset Due)> awaited = [];
    private int number;

    public async Task Order(DateTimeOffset at)
    {
        var wanted = books.Stock.Values
            .Where(i => (now - at).TotalDays > DaysForgotten.GetValueOrDefault(i.Sku)
                && i.OnHand < i.FullLevel.Percent(80))
            .Select(i => IngredientSummary.Of(i, books.Merchant.Currency));
        var suggestions = Suggestion.For(wanted, awaited.Select(a => a.Order), new Dictionary<int, Forecast>());
        foreach (var ofOne in suggestions.GroupBy(suggestion =>
            books.Suppliers.Single(s => s.Id == suggestion.SupplierId)))
        {
            var lines = ofOne.Select(s => new PurchaseLine(s.Ingredient.Id, s.Ingredient.Name, s.Pack, s.Packs));
            var order = new PurchaseOrder(ofOne.Key, ++number, lines, new Stamp("Manager", at));
            order.Place(mailTo: null, at);
            books.Db.Add(order);
            awaited.Add((order, at.AddDays(ofOne.Key.LeadDays).AddHours(-2)));
        }

        // A delivery's movement names its order by id.
        await books.Db.SaveChangesAsync();
    }

    public void ReceiveWhatIsDue(DateTimeOffset at)
    {
        foreach (var (order, _) in awaited.Where(a => a.Due <= at))
        {
            foreach (var line in order.Lines)
            {
                var invoiced = Math.Round(line.Pack.Price * dice.Next(97, 106) / 100, 2);
                order.Receive(
                    books.Stock[line.IngredientId],
                    line.Packs,
                    invoiced,
                    invoice: null,
                    new Stamp("Manager", at));
            }
        }

        awaited.RemoveAll(a => !a.Order.IsOpen);
    }
}

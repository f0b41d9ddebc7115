using Foodi.Domain.Buying;

namespace Foodi.Data.Demo;

/// <summary>The demo manager's orders to suppliers, and their arrival.</summary>
internal sealed class DemoBuying(DemoApp app, DemoKitchen kitchen, DateTimeOffset now)
{
    /// <summary>
    /// These go unordered for the last days, so that the demo opens with something out and something to buy.
    /// </summary>
    private static readonly Dictionary<string, int> DaysForgotten =
        new() { ["SALMON"] = 18, ["MASCARPONE"] = 9, ["STEAK"] = 8 };

    private readonly Random dice = new(11);
    private readonly List<PurchaseOrderSummary> awaited = [];

    public async Task Order()
    {
        var wanted = (await kitchen.Shelves())
            .Where(i => (now - app.Clock.Now).TotalDays > DaysForgotten.GetValueOrDefault(i.Sku))
            .Where(i => i.OnHand < i.FullLevel.Percent(80));
        var drafts = await app.Get<OrderSuggested>().Run(kitchen.Boss, new([.. wanted.Select(i => i.Id)]));
        foreach (var draft in drafts.IsRefused ? [] : drafts.Value)
        {
            var byPhone = new PurchaseAdvance(draft.Id, PurchaseStep.MarkOrdered);
            awaited.Add(await app.Get<AdvancePurchaseOrder>().Run(kitchen.Boss, byPhone).Must());
        }
    }

    public async Task ReceiveWhatIsDue()
    {
        foreach (var order in awaited.FindAll(o => o.OrderedAt!.Value.AddDays(o.Supplier.LeadDays - 0.5) <= app.Clock.Now))
        {
            var lines = order.Lines.Select(line =>
                new ReceiptLine(line.IngredientId, line.Packs, Math.Round(line.Pack.Price * dice.Next(97, 106) / 100, 2)));
            var receipt = new ReceiptFields([.. lines], Version: order.Version);
            await app.Get<ReceivePurchaseOrder>().Run(kitchen.Boss, order.Id, receipt).Must();
            awaited.Remove(order);
        }
    }
}

using Foodi.Data.Buying;
using Foodi.Domain.Buying;

namespace Foodi.Tests.Buying;

public sealed class StruckOutDeliveryTests
{
    [Theory, EveryDatabase]
    public async Task Corrected_and_reversed_deliveries_are_named_to_their_own_restaurant_only(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (rival, now) = (await kitchen.OpenRival(), kitchen.Clock.GetUtcNow());
        var standing = await kitchen.ReceiveAt(now, kitchen.Cheese, 100);
        var corrected = await kitchen.ReceiveAt(now, kitchen.Cheese, 200);
        var reversed = await kitchen.ReceiveAt(now, kitchen.Onion, 300);
        _ = (await kitchen.Correct(corrected, new(Quantity: 250))).Value;
        _ = (await kitchen.Reverse(reversed)).Value;
        List<long> ids = [standing.Id, corrected.Id, reversed.Id];
        var invoices = kitchen.Get<InvoiceQueries>();

        Assert.Equal(
            new Dictionary<long, int> { [corrected.Id] = kitchen.Cheese, [reversed.Id] = kitchen.Onion },
            await invoices.StruckOut(kitchen.Manager, ids));
        Assert.Empty(await invoices.StruckOut(kitchen.Manager, []));
        Assert.Empty(await invoices.StruckOut(rival.Manager, ids));
    }

    [Theory, EveryDatabase]
    public async Task A_second_invoice_for_a_delivery_that_has_one_is_refused(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var dairy = await kitchen.AddSupplier("Dairy", (kitchen.Cheese, 1_000, 20));
        await kitchen.ReceiveAt(kitchen.Clock.GetUtcNow(), kitchen.Cheese, 2_000, price: 0.02m);
        var first = new InvoiceFields(dairy, "A-1", [new(kitchen.Cheese, 2_000, 40, AlreadyReceived: true)]);
        _ = (await kitchen.Get<EnterInvoice>().Run(kitchen.Manager, first)).Value;

        var second = await kitchen.Get<EnterInvoice>().Run(kitchen.Manager, first with { Number = "B-2" });

        Assert.Equal(
            ["No delivery of Cheese is waiting for its invoice."],
            Assert.IsType<Invalid>(second.Refusal).Errors["lines[0].already_received"]);
        Assert.Equal(7_000, await kitchen.Level(kitchen.Cheese));
    }
}

using Foodi.Data.Buying;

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
}

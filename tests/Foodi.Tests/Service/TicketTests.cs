using Foodi.Data.Service;
using Foodi.Domain.Sales;

namespace Foodi.Tests.Service;

public sealed class TicketTests
{
    [Theory, EveryDatabase]
    public async Task Each_own_order_has_a_ticket_that_shows_its_notes_and_voids_until_it_is_done(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, tab) = (await kitchen.Api(), await kitchen.OpenTab("Table 4"));
        await api.Post(
            "orders",
            new
            {
                tab_id = tab,
                note = "Together",
                products = new[] { new { product_id = 1, quantity = 2, note = "No nuts" } },
            });
        await kitchen.Sell(kitchen.Burger, 1);
        await kitchen.Order((kitchen.Burger, 9_000));
        await kitchen.State("A", kitchen.Clock.GetUtcNow(), new SaleLineFields(1, kitchen.Burger));
        await api.Post("orders/1/lines/0/void", new { quantity = 1, restock = true });

        var open = await api.Get("tickets?status=open");
        var (first, line) = (open.Data[0]!, open.Data[0]!["lines"]![0]!);
        Assert.Equal(["1", "2"], open.Each("order_id"));
        Assert.Equal(
            "Table 4|Together|No nuts|1",
            $"{first["tab"]}|{first["note"]}|{line["note"]}|{line["voided_quantity"]}");

        await api.Post("tickets/1/done");
        Assert.Equal("done", (string?)(await api.Post("tickets/1/done")).Data["status"]);
        Assert.Equal(["2"], (await api.Get("tickets?status=open")).Each("order_id"));
        await api.Post("tickets/1/reopen");
        Assert.Equal(["1", "2"], (await api.Get("tickets?status=open")).Each("order_id"));
    }

    [Theory, EveryDatabase]
    public async Task Tickets_that_nobody_clears_lapse_and_are_then_deleted(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api();
        await kitchen.Sell(kitchen.Burger, 1);

        kitchen.Clock.Advance(TimeSpan.FromHours(47));
        await kitchen.Sell(kitchen.Burger, 1);
        Assert.Equal(["lapsed", "open"], (await api.Get("tickets")).Each("status"));
        kitchen.Clock.Advance(TimeSpan.FromHours(2));
        await kitchen.Get<PruneTickets>().Run(() => false);

        Assert.Equal(["2"], (await api.Get("tickets")).Each("order_id"));
    }
}

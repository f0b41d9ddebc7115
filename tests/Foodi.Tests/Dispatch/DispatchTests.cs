using Foodi.Data.Dispatch;
using Foodi.Web.Screens.Parts;
using static Foodi.Tests.Api.RouteTests;

namespace Foodi.Tests.Dispatch;

public sealed class DispatchTests
{
    [Theory, EveryDatabase]
    public async Task The_nearest_driver_gets_the_job_and_its_end_frees_them_and_counts(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (fleet, api) = (await Fleet.Of(kitchen), await kitchen.Api());
        var (far, near) = (await fleet.Online(40, 100), await fleet.Online(0, 0.02));

        AssertHas($$"""{"id": 1, "status": "assigned", "driver_id": {{near.Id}}}""", (await fleet.Deliver()).Data);
        Assert.Equal("already_dispatched", (await api.Post("orders/1/delivery", new { address = "Elsewhere" })).Code);
        AssertHas(
            """{"id": 1, "address": "7 Hill Road", "restaurant": "Burger Bar"}""",
            (await near.Api.Get("drivers/me")).Data["job"]!);
        Assert.Equal(
            (404, 404),
            ((await far.Api.Get("deliveries/1")).Status, (await far.Api.Post("deliveries/1/complete")).Status));
        Assert.Equal(["reason"], (await near.Api.Post("deliveries/1/fail")).FaultyFields);

        await near.Api.Post("deliveries/1/fail", new { reason = "Nobody home" });
        await api.Post("orders/1/delivery", new { address = "8 Hill Road" });
        Assert.Equal(far.Id, (int)(await fleet.Deliver()).Data["driver_id"]!);
        Assert.Equal("no_driver_available", (await fleet.Deliver()).Code);
        AssertHas("""{"status": "delivered", "fee": null}""", (await near.Api.Post("deliveries/2/complete")).Data);

        AssertHas("""{"status": "online", "success_rate": 0.5, "job": null}""", (await near.Api.Get("drivers/me")).Data);
        Assert.Equal(["assigned", "delivered", "failed"], (await api.Get("deliveries")).Each("status"));
        Assert.Equal("already_dispatched", (await api.Post("orders/1/delivery", new { address = "Again" })).Code);
    }

    [Theory, EveryDatabase]
    public async Task A_delivery_takes_the_allowed_steps_and_every_other_is_refused_naming_both_states(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (fleet, api) = (await Fleet.Of(kitchen), await kitchen.Api());
        await kitchen.PlaceDrivers(Enumerable.Repeat(new Position(0, 0), 20));
        Dictionary<string, string> stateAfter =
            new() { ["assign"] = "assigned", ["complete"] = "delivered", ["fail"] = "failed", ["cancel"] = "cancelled" };
        (string State, string[] Path, string[] Allowed)[] machine =
        [
            ("waiting", [], ["assign", "cancel"]),
            ("assigned", ["assign"], ["complete", "fail", "cancel"]),
            ("delivered", ["assign", "complete"], []),
            ("failed", ["assign", "fail"], []),
            ("cancelled", ["cancel"], []),
        ];

        foreach (var (state, path, allowed) in machine)
        {
            foreach (var (step, next) in stateAfter)
            {
                var id = (await fleet.Deliver(wait: true)).Data["id"];
                foreach (var earlier in path)
                {
                    await api.Post($"deliveries/{id}/{earlier}", new { reason = "Lost" });
                }

                var answer = await api.Post($"deliveries/{id}/{step}", new { reason = "Lost" });

                var now = (string)(await api.Get($"deliveries/{id}")).Data["status"]!;
                Assert.Equal(
                    allowed.Contains(step) ? (state, 200, next) : (state, 409, state),
                    (state, answer.Status, now));
                Assert.Equal(answer.Status == 409, answer.Refuses(state, next));
            }
        }
    }

    [Theory, EveryDatabase]
    public async Task Dispatchers_of_several_restaurants_never_get_the_same_driver(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var fleet = await Fleet.Of(kitchen);
        Restaurant[] restaurants =
            [kitchen, await kitchen.OpenRival("B"), await kitchen.OpenRival("C"), await kitchen.OpenRival("D")];

        for (var round = 0; round < 6; round++)
        {
            var waiting =
                await Task.WhenAll(restaurants.Concat(restaurants).Select(from => fleet.Deliver(from, wait: true)));
            var (drivers, chosen) = (
                await Task.WhenAll(Enumerable.Range(0, round % 2 == 0 ? 1 : 3).Select(_ => fleet.Online())),
                round == 2);

            var answers = await Task.WhenAll(waiting.Select(delivery =>
                fleet.Admin.Post(
                    $"deliveries/{delivery.Data["id"]}/assign",
                    new { driver_id = chosen ? drivers[0].Id : (int?)null })));

            Assert.Equal(
                drivers.Select(driver => driver.Id).Order(),
                answers.Where(answer => answer.Status == 200).Select(answer => (int)answer.Data["driver_id"]!).Order());
            Assert.Equal(8 - drivers.Length, answers.Count(answer => answer.Status == 409));
        }
    }

    [Theory, EveryDatabase]
    public async Task An_order_asked_for_many_times_at_once_has_one_delivery_and_one_fee(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (fleet, api) = (await Fleet.Of(kitchen), await kitchen.Api());
        await fleet.Admin.Put("merchants/1", new { billing_mode = "postpaid", credit_limit = 100, delivery_fee = 4 });
        await kitchen.PlaceDrivers(Enumerable.Repeat(new Position(0, 0), 6));
        await kitchen.Sell(kitchen.Burger, 1);

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => api.Post("orders/1/delivery", new { address = "7 Hill Road" })));

        Assert.Equal([201, 409, 409, 409, 409, 409], answers.Select(answer => answer.Status).Order());
        Assert.Single((await fleet.Admin.Get("drivers?status=busy")).Each("id"));
        Assert.Equal(["-4"], (await api.Get("merchants/1/account/entries")).Each("balance_after"));
    }

    [Theory, EveryDatabase]
    public async Task A_prepaid_merchant_needs_the_balance_and_a_postpaid_one_stays_within_its_limit(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (fleet, api) = (await Fleet.Of(kitchen), await kitchen.Api());
        await fleet.Admin.Put("merchants/1", new { delivery_fee = 3.5, credit_limit = 7 });
        Assert.Equal("insufficient_balance", (await fleet.Deliver(wait: true)).Code);

        await Task.WhenAll(Pay(3.5m, key: "transfer"), Pay(3.5m, key: "transfer"));
        Assert.Equal("no_driver_available", (await fleet.Deliver()).Code);
        Assert.Equal([201, 409, 409], await ThreeAtOnce());
        await fleet.Admin.Put("merchants/1", new { billing_mode = "postpaid" });
        Assert.Equal([201, 201, 409], await ThreeAtOnce());
        Assert.Equal("credit_limit_reached", (await fleet.Deliver(wait: true)).Code);

        await fleet.Admin.Put("merchants/1", new { delivery_fee = 5 });
        await api.Post("deliveries/1/cancel");
        AssertHas(
            """{"balance": -3.5, "left_to_spend": 3.5, "currency": "USD"}""",
            (await api.Get("merchants/1/account")).Data);
        Assert.Equal(
            ["3.5", "-3.5", "-3.5", "-3.5", "3.5"],
            (await api.Get("merchants/1/account/entries")).Each("amount"));
        Assert.Equal(["note"], (await Pay(-1)).FaultyFields);
        await Assert.AllAsync(
            [0, 0.001m, 1e12m],
            async amount => Assert.Equal(["amount"], (await Pay(amount)).FaultyFields));

        Task<ApiAnswer> Pay(decimal amount, string? key = null) =>
            fleet.Admin.Post("merchants/1/payments", new { amount }, key);

        async Task<IEnumerable<int>> ThreeAtOnce() =>
            (await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => fleet.Deliver(wait: true))))
                .Select(a => a.Status)
                .Order();
    }

    [Theory, EveryDatabase]
    public async Task Voiding_an_order_cancels_its_delivery_frees_the_driver_and_returns_the_fee(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (fleet, api) = (await Fleet.Of(kitchen), await kitchen.Api());
        await fleet.Admin.Put("merchants/1", new { billing_mode = "postpaid", credit_limit = 100, delivery_fee = 4 });
        var driver = await fleet.Online();
        await fleet.Deliver();
        await driver.Api.Post("deliveries/1/complete");
        await fleet.Deliver();

        await api.Post("orders/1/void", new { restock = false });
        await api.Post("orders/2/void", new { restock = true });

        Assert.Equal(["cancelled", "delivered"], (await api.Get("deliveries")).Each("status"));
        AssertHas("""{"status": "online", "success_rate": 1, "job": null}""", (await driver.Api.Get("drivers/me")).Data);
        AssertHas("""{"balance": -4}""", (await api.Get("merchants/1/account")).Data);
        Assert.Equal("already_voided", (await api.Post("orders/2/delivery", new { address = "7 Hill Road" })).Code);
    }

    [Fact]
    public async Task A_driver_suspended_in_mid_job_cannot_end_it_and_is_not_freed_by_its_end()
    {
        await using var kitchen = await Kitchen.Open();
        var (fleet, api) = (await Fleet.Of(kitchen), await kitchen.Api());
        var driver = await fleet.Online();
        await fleet.Deliver();

        await fleet.Admin.Post("drivers/1/suspend");
        AssertHas("""{"status": "busy"}""", (await fleet.Admin.Post("drivers/1/reinstate")).Data);
        await fleet.Admin.Post("drivers/1/suspend");

        Assert.Equal(403, (await driver.Api.Post("deliveries/1/complete")).Status);
        Assert.Equal([1], (await kitchen.Get<DispatchQueries>().Board(kitchen.Staff, 1))!.Suspended);
        await api.Post("deliveries/1/fail", new { reason = "Suspended" });
        Assert.Equal("suspended", await driver.Status());
        AssertHas("""{"status": "offline"}""", (await fleet.Admin.Post("drivers/1/reinstate")).Data);
    }

    [Theory, EveryDatabase]
    public async Task A_restaurant_with_no_address_gets_whoever_has_been_free_the_longest(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var fleet = new Fleet(kitchen, await kitchen.AdminApi());
        var (first, second) = (await fleet.Online(50, 50), await fleet.Online());

        Assert.Equal(first.Id, (int)(await fleet.Deliver()).Data["driver_id"]!);
        await first.Api.Post("deliveries/1/complete");
        Assert.Equal(second.Id, (int)(await fleet.Deliver()).Data["driver_id"]!);
    }
}

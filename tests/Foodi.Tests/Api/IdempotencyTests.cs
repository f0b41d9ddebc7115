namespace Foodi.Tests.Api;

public sealed class IdempotencyTests
{
    private static readonly (string Path, string Body)[] Posts =
    [
        ("orders", """{"products": [{"product_id": 1, "quantity": 1}]}"""),
        ("inventory-items", """{"sku": "OIL", "name": "Oil", "unit": "floz", "quantity": 0, "status": "discontinued"}"""),
        ("inventory-items/1/movements", """{"kind": "delivery", "quantity": 1.5, "unit": "lb"}"""),
        (
            "products",
            """{"name": "Slider", "price": 4.5, "recipe": [{"inventory_item_id": 1, "quantity": 60, "unit": "g"}]}"""),
        ("orders/1/void", """{"restock": false, "reason": "Cold"}"""),
        ("inventory-items/2/movements", """{"kind": "count", "quantity": 4000}"""),
        ("products/1/waste", """{"quantity": 1}"""),
        (
            "sub-recipes",
            """{"name": "Dip", "source": "batch", "yield": 1, "unit": "l", "recipe": [{"inventory_item_id": 2, "quantity": 9}]}"""),
        ("batches", """{"inventory_item_id": 5}"""),
        ("counts", "{}"),
        ("counts/1/discard", "{}"),
        ("tasks", """{"title": "Mop"}"""),
        ("tasks/1/complete", "{}"),
        ("suppliers", """{"name": "Mill", "lead_time_days": 0}"""),
    ];

    [Theory, EveryDatabase]
    public async Task Every_post_sent_ten_times_at_once_and_again_later_is_done_once_and_answered_alike(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api();
        foreach (var (path, body) in Posts)
        {
            var atOnce = await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => api.Post(path, body, key: path)));
            await kitchen.Sell(kitchen.Burger, 1);
            ApiAnswer[] answers =
                [.. atOnce, await api.Post(path, body.Replace(": ", ":\n", StringComparison.Ordinal), key: path)];

            Assert.Single(answers, answer => answer.Status is 200 or 201 && answer.Header("Idempotent-Replay") == "false");
            Assert.Equal(
                10,
                answers.Count(answer => answer.Status == 200 && answer.Header("Idempotent-Replay") == "true"));
            Assert.Single(answers.DistinctBy(answer => answer.Text));
        }

        Assert.Equal(20_000 - ((Posts.Length + 2) * 150) + 680.388555m, await kitchen.Level(kitchen.Beef));
    }

    [Fact]
    public async Task A_key_used_for_another_body_route_or_item_is_a_conflict()
    {
        await using var kitchen = await Kitchen.Open();
        var api = await kitchen.Api();
        await api.Post(Posts[2].Path, Posts[2].Body, "key");

        ApiAnswer[] others =
        [
            await api.Post(Posts[2].Path, new { kind = "delivery", quantity = 2 }, "key"),
            await api.Post("inventory-items/2/movements", Posts[2].Body, "key"),
            await api.Order(kitchen.Burger, key: "key"),
        ];

        Assert.All(others, answer => Assert.Equal((409, "idempotency_conflict"), (answer.Status, answer.Code)));
        Assert.Equal(5_000, await kitchen.Level(kitchen.Cheese));
    }

    [Fact]
    public async Task A_refused_request_does_not_use_up_its_key()
    {
        await using var kitchen = await Kitchen.Open();
        var api = await kitchen.Api();
        Assert.Equal(409, (await api.Order(kitchen.Burger, 51, "key")).Status);

        await kitchen.Receive(kitchen.Onion, 20);

        Assert.Equal(201, (await api.Order(kitchen.Burger, 51, "key")).Status);
    }
}

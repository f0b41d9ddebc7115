using static Foodi.Tests.Buying.Buyer;

namespace Foodi.Tests.Buying;

public sealed class CreditTests
{
    [Theory, EveryDatabase]
    public async Task A_short_delivery_is_claimed_by_email_and_credited_in_parts(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var ham = await Open(kitchen);
        await ham.Receive(7);
        await ham.Invoice(ham.Line(10, 100, received: true));
        Assert.Equal(new Books(7, Bought: 70, Owed: (3, 30)), await ham.Books());

        _ = (await ham.Api.Post($"suppliers/{ham.Supplier}/ask-for-credit")).Data;
        var mail = Assert.Single(await kitchen.DeliveredMail());
        var first = IdOf(await ham.Credit(10, quantity: 1));
        Assert.Equal(new Books(7, Bought: 70, Owed: (2, 20)), await ham.Books());
        _ = (await ham.Credit(18, quantity: 2)).Data;

        Assert.Contains("Not delivered", mail.Text, StringComparison.Ordinal);
        Assert.Equal(new Books(7, Bought: 72), await ham.Books());
        await ham.Api.Post($"credit-notes/{first}/reverse");
        Assert.Equal(new Books(7, Bought: 72, Owed: (1, 10)), await ham.Books());
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task An_email_that_has_not_gone_out_follows_its_claims()
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Smtp:Host=");
        var ham = await Open(kitchen);
        await ham.Invoice(ham.Line(3, 30, received: true));
        await ham.Api.Post($"suppliers/{ham.Supplier}/ask-for-credit");

        await ham.Credit(10, quantity: 1);
        Assert.Equal(["pending", "withdrawn"], (await ham.Api.Get("notifications")).Each("status").Order());
        await ham.Credit(20, quantity: 2);

        Assert.Equal(["withdrawn", "withdrawn"], (await ham.Api.Get("notifications")).Each("status"));
    }

    [Theory, EveryDatabase]
    public async Task A_credit_closes_the_claim_of_the_invoice_that_it_names_where_two_share_a_return(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var ham = await Open(kitchen);
        var receipt = await ham.Receive(10);
        var first = IdOf(await ham.Invoice(ham.Line(6, 60), [receipt]));
        var second = IdOf(await ham.Invoice(ham.Line(4, 80), [receipt]));
        await ham.Return(6);
        Assert.Equal([(first, 2, 20), (second, 4, 80)], await Owed(ham));

        var credit = IdOf(await ham.Credit(80, quantity: 4, second));
        Assert.Equal([(first, 2, 20)], await Owed(ham));
        await ham.Api.Post($"credit-notes/{credit}/reverse");
        Assert.Equal([(first, 2, 20), (second, 4, 80)], await Owed(ham));
        await ham.Credit(20, quantity: 2, first);
        await ham.Credit(20, quantity: 1, second);

        Assert.Equal([(second, 3, 60)], await Owed(ham));
        var books = await ham.Books();
        Assert.Equal((4, 40), (books.Level, books.Bought - books.Returned));
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task A_credit_for_a_whole_return_is_shared_between_the_invoices_that_bill_it()
    {
        await using var kitchen = await Kitchen.Open();
        var ham = await Open(kitchen);
        var receipt = await ham.Receive(10);
        await ham.Invoice(ham.Line(6, 60), [receipt]);
        await ham.Invoice(ham.Line(4, 80), [receipt]);
        var sent = await ham.Return(6);

        var lines = new[] { new { inventory_item_id = ham.Item, total = 100, quantity = 6, return_movement_id = sent } };
        _ = (await ham.Api.Post("credit-notes", new { supplier_id = ham.Supplier, number = "C1", lines })).Data;

        Assert.Equal(new Books(4, Bought: 140, Returned: 100), await ham.Books());
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task A_refund_that_was_typed_on_a_return_stands_until_the_goods_are_invoiced()
    {
        await using var kitchen = await Kitchen.Open();
        var ham = await Open(kitchen);
        var receipt = await ham.Receive(10, price: 10);
        await ham.Api.Post(
            $"inventory-items/{ham.Item}/movements",
            new { kind = "return", quantity = 3, price = 8, receipt_id = receipt });
        Assert.Equal(new Books(7, Bought: 100, Returned: 24, Waiting: 7), await ham.Books());

        await ham.Invoice(ham.Line(7, 70), [receipt]);

        Assert.Equal(new Books(7, Bought: 100, Returned: 30), await ham.Books());
    }

    [Theory, InlineData("IRC"), InlineData("RIC"), InlineData("RCI")]
    public async Task A_return_its_invoice_and_its_credit_come_to_the_same_in_any_order(string order)
    {
        await using var kitchen = await Kitchen.Open();
        var ham = await Open(kitchen);
        await ham.Receive(12, 9);

        foreach (var step in order)
        {
            await (step switch
            {
                'R' => ham.Return(3),
                'C' => ham.Credit(28, 3),
                _ => (Task)ham.Invoice(ham.Line(12, 120, received: true)),
            });
        }

        Assert.Equal(new Books(9, Bought: 120, Returned: 28), await ham.Books());
        Assert.Equal(90, (await kitchen.UseOf(ham.Item)).ClosingWorth);
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task Billed_goods_that_go_back_are_owed_until_the_return_is_reversed()
    {
        await using var kitchen = await Kitchen.Open();
        var ham = await Open(kitchen);
        await ham.Invoice(ham.Line(12, 120));

        var sent = await ham.Return(3);
        Assert.Equal(new Books(9, Bought: 120, Returned: 30, Owed: (3, 30)), await ham.Books());
        var note = IdOf(await ham.Credit(30, 3));
        Assert.Equal("credited", (await ham.Api.Post($"inventory-items/{ham.Item}/movements/{sent}/reverse")).Code);
        await ham.Api.Post($"credit-notes/{note}/reverse");
        await ham.Api.Post($"inventory-items/{ham.Item}/movements/{sent}/reverse");

        Assert.Equal(new Books(12, Bought: 120), await ham.Books());
    }

    [Fact]
    public async Task A_credit_with_no_amount_lowers_the_price_of_what_was_sold_too()
    {
        await using var kitchen = await Kitchen.Open();
        var ham = await Open(kitchen, (1, 10));
        var invoice = IdOf(await ham.Invoice(ham.Line(10, 120)));
        await kitchen.Sell(await kitchen.AddDish("Roll", (ham.Item, 1, "kg")), 4);

        _ = (await ham.Credit(20, invoice: invoice)).Data;

        Assert.Equal((new Books(6, Bought: 100), 40), (await ham.Books(), (await kitchen.UseOf(ham.Item)).SoldCost));
        Assert.Equal(10, (await kitchen.Ingredient(ham.Item)).Pack!.Price);
        Assert.Equal("credited", (await ham.Api.Post($"invoices/{invoice}/reverse")).Code);
    }

    [Fact]
    public async Task A_credit_above_what_was_billed_or_owed_changes_nothing()
    {
        await using var kitchen = await Kitchen.Open();
        var (ham, cod) = (await Open(kitchen), await Open(kitchen, name: "Cod"));
        await ham.Receive(7);
        var invoice = IdOf(await ham.Invoice(ham.Line(10, 100, received: true)));

        Assert.Equal(["lines[0].total"], (await ham.Credit(100.01m, invoice: invoice)).FaultyFields);
        Assert.Equal(["lines[0].total"], (await ham.Credit(101, quantity: 3)).FaultyFields);
        Assert.Equal(["lines[0].quantity"], (await ham.Credit(40, quantity: 4)).FaultyFields);
        Assert.Equal(["lines[0].quantity"], (await ham.Credit(5)).FaultyFields);
        Assert.Equal(["lines[0].total"], (await ham.Credit(-5, invoice: invoice)).FaultyFields);
        Assert.Equal(["lines[0].quantity"], (await ham.Credit(5, quantity: -1)).FaultyFields);
        Assert.Equal(["invoice_id"], (await cod.Credit(5, invoice: invoice)).FaultyFields);

        Assert.Equal(new Books(7, Bought: 70, Owed: (3, 30)), await ham.Books());
        Assert.Empty((await ham.Api.Get("credit-notes")).Data.AsArray());
    }

    [Fact]
    public async Task The_rest_of_an_order_closes_its_claim_and_other_goods_do_only_if_someone_says_so()
    {
        await using var kitchen = await Kitchen.Open();
        var ham = await Open(kitchen, (1, 10));
        var order = await ham.Order(5);
        await ham.Invoice(ham.Line(5, 60, surplus: "not_received"), [await ham.Receive(2, order: order)]);

        var other = await ham.Receive(1, 10);
        var rest = await ham.Receive(2, order: order);
        Assert.Equal(new Books(5, Bought: 58, Waiting: 1, Owed: (1, 12)), await ham.Books());
        await ham.Api.Post($"claims/{(await ham.Claims())[0]["id"]}/receive", new { receipt_id = other });
        Assert.Equal(new Books(5, Bought: 60), await ham.Books());
        await ham.Api.Post($"receipts/{rest}/reverse");

        Assert.Equal(new Books(3, Bought: 36, Owed: (2, 24)), await ham.Books());
    }

    [Fact]
    public async Task A_claim_that_is_given_up_is_in_no_cost_and_can_be_made_again()
    {
        await using var kitchen = await Kitchen.Open();
        var ham = await Open(kitchen);
        await ham.Receive(7);
        await ham.Invoice(ham.Line(10, 100, received: true));
        var claim = (await ham.Claims())[0]["id"];

        await ham.Api.Post($"claims/{claim}/give-up");

        Assert.Equal(new Books(7, Bought: 70), await ham.Books());
        Assert.Equal(30, (decimal)(await ham.Claims("given_up")).Single()["total"]!);
        Assert.Equal("wrong_state", (await ham.Api.Post($"claims/{claim}/give-up")).Code);
        await ham.Api.Post($"claims/{claim}/reopen");
        Assert.Equal(new Books(7, Bought: 70, Owed: (3, 30)), await ham.Books());
    }

    [Fact]
    public async Task A_return_finds_a_receipt_that_is_entered_after_it()
    {
        await using var kitchen = await Kitchen.Open();
        var (ham, now) = (await Open(kitchen), kitchen.Clock.GetUtcNow());
        await kitchen.ReceiveAt(now.AddDays(-3), ham.Item, 5, price: 10);
        await ham.Return(3, at: now.AddDays(-1));

        await ham.Receive(12, 10, at: now.AddDays(-2));

        Assert.Equal(new Books(14, Bought: 170, Returned: 30, Waiting: 9), await ham.Books());
    }

    private static async Task<List<(int Invoice, decimal Amount, decimal Total)>> Owed(Buyer buyer) =>
    [
        .. (await buyer.Claims())
            .Select(claim => ((int)claim["invoice_id"]!, (decimal)claim["quantity"]!, (decimal)claim["total"]!))
            .Order(),
    ];
}

using Foodi.Data.Sales;
using Foodi.Domain.Imports;
using Foodi.Domain.Sales;
using Foodi.Web.Tills;
using static Foodi.Domain.Imports.ImportKind;
using static Foodi.Tests.Rig.VendorSales;

namespace Foodi.Tests.Tills;

/// <summary>A file has a refund under the reference of a sale that a till has stated.</summary>
public sealed class FileRefundTests
{
    private const string Header = "order,placed_at,product,quantity\n";
    private const string Sale = "A-7,2026-03-10 19:40,Burger,3\n";
    private const string Refund = "A-7,2026-03-11 10:00,Burger,-1\n";
    private const string OnOneDate = "A-7,2026-03-10,Burger,3\nA-7,2026-03-10,Burger,-1";

    private static readonly DateTimeOffset Evening = new(2026, 3, 10, 19, 40, 0, TimeSpan.Zero);
    private static readonly SaleLineFields Three = new(3, Name: "Burger");

    [Theory]
    [InlineData("A-7", Refund), InlineData("A-7", Sale + Refund), InlineData("A-7", OnOneDate)]
    [InlineData("7", "7,2026-03-10 20:30,Burger,-1"), InlineData("7", "7,2026-03-10,Burger,-1")]
    public async Task It_counts_once_whichever_comes_first(string reference, string rows)
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.State(reference, Evening, Three);
        var rival = await kitchen.OpenRival();
        await rival.Import(Sales, Header + rows);

        await kitchen.Import(Sales, Header + rows);
        await rival.State(reference, Evening, Three);

        foreach (var each in new[] { kitchen, rival })
        {
            Assert.Equal(19, await each.Revenue());
            Assert.True((await each.Import(Sales, Header + rows)).Counts is (0, 0, _));
            await each.State(reference, Evening, Three);
            Assert.Equal(19, await each.Revenue());
        }

        Assert.Equal(2, await kitchen.Burgers());
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task It_gives_back_what_the_sale_took_although_the_recipe_has_changed()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.State("A-7", Evening, Three);
        await kitchen.Import(ImportKind.Menu, "product,ingredient,quantity,unit\nBurger,Beef,300,g");

        await kitchen.Import(Sales, Header + Refund);

        Assert.Equal(2, await kitchen.Burgers());
    }

    [Theory]
    [InlineData(Db.Sqlite, "3 2 file", Refund), InlineData(Db.PostgreSql, "3 file 2", Refund)]
    [InlineData(Db.Sqlite, "2 file", Sale + Refund), InlineData(Db.Sqlite, "file 2", Sale + Refund)]
    [InlineData(Db.Sqlite, "2 file", OnOneDate), InlineData(Db.PostgreSql, "file 2", OnOneDate)]
    public async Task It_is_held_if_the_till_has_lowered_the_sale_itself(Db db, string steps, string rows)
    {
        await using var kitchen = await Kitchen.Open(db);
        foreach (var step in steps.Split(' '))
        {
            var refusal = step == "file"
                ? (await kitchen.Import(Sales, Header + rows)).Refusal
                : (await kitchen.State("A-7", Evening, Three with { Quantity = step[0] - '0' })).Refusal;
            Assert.Null(refusal);
        }

        Assert.Equal((2, 19), (await kitchen.Burgers(), await kitchen.Revenue()));
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var notices = screen.Render<TillNotices>();
        await notices.Says(".till-notices", "Until you answer, the file's refund does not count for A-7.");
        await notices.Press("button", "No, they are further refunds");
        await notices.Shows("button");
        await kitchen.Import(Sales, Header + rows);
        Assert.Equal((1, 9.5m), (await kitchen.Burgers(), await kitchen.Revenue()));
        await kitchen.AssertBooksAgree();
    }

    [Theory, InlineData(true), InlineData(false)]
    public async Task Nothing_more_comes_back_from_a_sale_that_its_till_has_cancelled(bool isFileFirst)
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.State("A-7", Evening, Three);
        await kitchen.Import(Sales, Header + (isFileFirst ? Refund : ""));

        await kitchen.Get<RecordSale>().Run(kitchen.Manager, "app", "A-7", new($"{Evening:O}", Status: "cancelled"));
        await kitchen.Import(Sales, Header + Refund);

        Assert.Equal((0, 0), (await kitchen.Burgers(), await kitchen.Revenue()));
    }

    [Fact]
    public async Task After_a_till_is_disconnected_its_refunds_come_from_files_unless_it_had_brought_one_then()
    {
        await using var till = await ConnectedKitchen.Open(provider: null);
        var (sold, refunded) = (till.Ago(200), till.Ago(150));
        till.Vendor.Order("tA", sold, SquareLine("Burger", "5"));
        till.Vendor.Order("tR", refunded, "", more: $$"""
            "returns": [{"source_order_id": "tA", "return_line_items": [{{SquareLine("Burger")}}]}],
            """);
        await till.Connect("square");
        Assert.Equal(4, await till.Burgers());
        await till.Api.Send(HttpMethod.Delete, "connections/1");

        await till.Kitchen.Import(Sales, Header + $"tA,{refunded:s},Burger,-1\ntA,{till.Ago(2):s},Burger,-2");

        Assert.Equal(2, await till.Burgers());
        Assert.Single(await till.Kitchen.Get<ItemQueries>().NamesakesInQuestion(till.Kitchen.Manager));
    }
}

using System.Text;
using Foodi.Data.Orders;
using Foodi.Data.Sales;
using Foodi.Domain.Imports;
using Foodi.Domain.Imports.Applying;
using Foodi.Domain.Sales;
using Foodi.Domain.Sales.Totals;
using Foodi.Web.Exports;
using Foodi.Web.Tills;
using static Foodi.Domain.Imports.ImportKind;

namespace Foodi.Tests.Tills;

/// <summary>A day that has both totals from a file and itemised sales.</summary>
public sealed class DayTotalsTests
{
    private const string Totals = "Date,Item,Qty\n2026-04-02,Burger,10\n2026-04-02,Tea,12";
    private const string Itemised = "Order,Date,Item,Qty\nA,2026-04-02 19:00,Burger,4";

    private static readonly DateTimeOffset Evening = new(2026, 4, 2, 20, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData(Totals, Itemised, "same", 10), InlineData(Itemised, Totals, "same", 10)]
    [InlineData(Totals, Itemised, "other", 14), InlineData(Itemised, Totals, "other", 14)]
    public async Task The_second_file_is_a_question_whose_answer_is_kept(
        string first, string second, string answer, int burgers)
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(Sales, first);

        Assert.Equal("totals", (await kitchen.Import(Sales, second)).Asked);
        await kitchen.Import(Sales, second, $"totals={answer}");

        Assert.Equal((0, 0, 1), (await kitchen.Import(Sales, first)).Counts);
        Assert.Equal((0, 0, 1), (await kitchen.Import(Sales, second)).Counts);
        Assert.Equal((0, 0, 2), (await kitchen.Import(Sales, await kitchen.Export("sales", FileFormat.Csv))).Counts);
        Assert.Equal((burgers, burgers * 9.5m), (await kitchen.Burgers(), await kitchen.Revenue()));
    }

    [Fact]
    public async Task Both_in_one_file_are_a_question_too()
    {
        await using var kitchen = await Kitchen.Open();
        const string File =
            "Date,Item,Qty,Total\n2026-04-02 09:00,Burger,1,8\n2026-04-02,Burger,2.5,20\n2026-04-03,Burger,2,16";

        Assert.Equal(
            "2026-04-02 has both totals and itemised sales.",
            Assert.Single((await kitchen.Import(Sales, File)).Faults).Message);
        await kitchen.Import(Sales, File, "totals=same");

        Assert.Equal((4.5m, 36), (await kitchen.Burgers(), await kitchen.Revenue()));
    }

    [Theory, EveryDatabase]
    public async Task Totals_that_include_the_itemised_sales_follow_each_later_change_to_either(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.Import(Sales, Itemised);
        await kitchen.Import(Sales, Totals, "totals=same");

        await kitchen.State("B", Evening, new SaleLineFields(3, Name: "Hmbgr"));
        await kitchen.Match("Hmbgr", new(kitchen.Burger));
        Assert.Equal(10, await kitchen.Burgers());
        await kitchen.State("C", Evening, new SaleLineFields(5, kitchen.Burger));
        Assert.Equal(12, await kitchen.Burgers());
        await kitchen.State("C", Evening.AddDays(1), new SaleLineFields(5, kitchen.Burger));
        Assert.Equal(15, await kitchen.Burgers());
        await kitchen.Import(Sales, Totals.Replace(",10", ",11"));
        Assert.Equal(16, await kitchen.Burgers());
        await kitchen.AssertBooksAgree();
    }

    [Theory, InlineData("Yes, count them once", 10), InlineData("No, they are other sales", 13)]
    public async Task Sales_that_a_till_brings_after_the_totals_count_once_until_the_dashboard_is_answered(
        string pressed, int burgers)
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(Sales, Totals);
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var notices = screen.Render<TillNotices>();

        await kitchen.State("B", Evening, new SaleLineFields(3, kitchen.Burger));
        Assert.Equal((10, 95), (await kitchen.Burgers(), await kitchen.Revenue()));
        await notices.Says(".till-notices", "Until you answer, what both have on 2 Apr 2026 counts once.");
        var answer = new TotalsAnswer([new(2026, 4, 2)], AreSameSales: false);
        Assert.IsType<Forbidden>((await kitchen.Get<AnswerTotals>().Run(kitchen.Staff, answer)).Refusal);
        await kitchen.Get<AnswerTotals>().Run((await kitchen.OpenRival()).Manager, answer);
        Assert.Equal(10, await kitchen.Burgers());
        await notices.Press("button", pressed);

        await notices.Shows("button");
        Assert.Equal((burgers, burgers * 9.5m), (await kitchen.Burgers(), await kitchen.Revenue()));
        await kitchen.AssertBooksAgree();
    }

    [Theory, EveryDatabase]
    public async Task Totals_that_are_taken_back_are_asked_about_again_when_they_count_again(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.Import(Sales, Itemised);
        await kitchen.Import(Sales, Totals, "totals=same");
        var found = await kitchen.Get<OrderQueries>().List(kitchen.Manager, new() { Search = "2026-04-02" });
        var request = new TakingBack("2026-04-02", Assert.Single(found.Items).Id);
        var takeBack = kitchen.Get<TakeBackImportedSale>();

        Assert.IsType<Forbidden>((await takeBack.Run(kitchen.Staff, request)).Refusal);
        Assert.IsType<NotFound>((await takeBack.Run((await kitchen.OpenRival()).Manager, request)).Refusal);
        _ = (await takeBack.Run(kitchen.Manager, request)).Value;
        Assert.Equal(((0, 0, 1), 4), ((await kitchen.Import(Sales, Totals)).Counts, await kitchen.Burgers()));

        _ = (await takeBack.Run(kitchen.Manager, request with { IsUndone = true })).Value;
        Assert.Equal((10, "totals"), (await kitchen.Burgers(), (await kitchen.Import(Sales, Totals)).Asked));
        _ = (await takeBack.Run(kitchen.Manager, request)).Value;

        var changed = await kitchen.Import(Sales, "Date,Item,Qty\n2026-04-02,Burger,1", "totals=other");
        Assert.Contains(changed.Value.Notes, note => note.Contains("were taken back, and count again"));
        Assert.Equal(5, await kitchen.Burgers());
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task Itemised_sales_that_were_taken_back_raise_no_question()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(Sales, Itemised);
        _ = (await kitchen.Get<TakeBackImportedSale>().Run(kitchen.Manager, new("A", 1))).Value;

        Assert.Equal((1, 0, 0), (await kitchen.Import(Sales, Totals)).Counts);
        Assert.Equal((0, 0, 1), (await kitchen.Import(Sales, Itemised)).Counts);
    }

    [Theory, EveryDatabase]
    public async Task Totals_are_asked_about_and_follow_what_the_own_till_sells_and_voids_afterwards(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var day = DateOnly.FromDateTime(kitchen.NextNoon().DateTime);
        await kitchen.Import(Sales, "Item,Qty\nBurger,10", $"sold_on={day:O}");
        kitchen.Clock.Advance(TimeSpan.FromHours(1));

        var first = await kitchen.Sell(kitchen.Burger, 3);
        Assert.Equal([day], await kitchen.Get<ItemQueries>().TotalsInQuestion(kitchen.Manager));
        Assert.Equal((10, 95), (await kitchen.Burgers(), await kitchen.Revenue()));
        await kitchen.Get<AnswerTotals>().Run(kitchen.Manager, new([day], AreSameSales: true));
        await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => kitchen.Sell(kitchen.Burger, 1)));
        Assert.Equal((10, 95), (await kitchen.Burgers(), await kitchen.Revenue()));

        _ = (await kitchen.VoidPortions(first, position: 0, quantity: 1, restock: true)).Value;
        Assert.Equal((10, 95), (await kitchen.Burgers(), await kitchen.Revenue()));
        _ = (await kitchen.Void(first, restock: true)).Value;
        Assert.Equal((10, 95), (await kitchen.Burgers(), await kitchen.Revenue()));
        await kitchen.Sell(kitchen.Burger, 6);
        Assert.Equal(11, await kitchen.Burgers());
        await kitchen.AssertBooksAgree();
    }

    [Theory, EveryDatabase]
    public async Task Totals_keep_their_revenue_whatever_the_itemised_sales_in_them_were_sold_for(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.AddTaxedDish("Wine", 12, taxPercent: 20);
        const string Priced = "Date,Item,Qty,Total\n2026-04-02,Burger,10,90\n2026-04-02,Wine,4,48";
        await kitchen.Import(Sales, Priced);

        await kitchen.State("A", Evening, new(3, kitchen.Burger, Total: 20), new(1, Name: "Wine", Total: 5));
        await kitchen.Import(Sales, Priced, "totals=same");
        Assert.Equal((10, 130), (await kitchen.Burgers(), await kitchen.Revenue()));
        Assert.Equal((0, 0, 1), (await kitchen.Import(Sales, Priced)).Counts);
        Assert.Equal((0, 0, 2), (await kitchen.Import(Sales, await kitchen.Export("sales", FileFormat.Csv))).Counts);

        await kitchen.State("A", Evening, new SaleLineFields(10, kitchen.Burger, Total: 90));
        Assert.Equal(130, await kitchen.Revenue());
        await kitchen.State("A", Evening.AddDays(1), new SaleLineFields(1, kitchen.Burger, Total: 1));
        Assert.Equal((11, 131), (await kitchen.Burgers(), await kitchen.Revenue()));
    }

    [Fact]
    public async Task Totals_keep_their_revenue_when_a_tab_in_them_is_settled_with_a_discount()
    {
        await using var kitchen = await Kitchen.Open();
        var (day, tab) = (DateOnly.FromDateTime(kitchen.NextNoon().DateTime), await kitchen.OpenTab("4"));
        await kitchen.Round(tab, (kitchen.Burger, 4));
        await kitchen.Import(Sales, "Item,Qty,Net sales\nBurger,10,90", $"sold_on={day:O}", "totals=same");

        var settled = await (await kitchen.Api()).Post($"tabs/{tab}/settle", """
            {"discount": {"percent": 10, "reason": "Birthday"}, "payments": [{"method": "card", "amount": 34.2}]}
            """);

        Assert.Equal(("settled", 90), ((string?)settled.Data["status"], await kitchen.Revenue()));
    }

    [Fact]
    public async Task An_itemised_size_comes_out_of_the_total_of_that_size()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.GiveBurgerModifiers();
        await kitchen.Import(Sales, "Date,Item,Qty\n2026-04-02,Burger,5\n2026-04-02,Burger (Large),5");

        await kitchen.Import(Sales, Itemised.Replace("Burger", "Burger (Large)"), "totals=same");

        Assert.Equal((15, 115), (await kitchen.Burgers(), await kitchen.Revenue()));
    }

    [Theory]
    [InlineData(Totals, Itemised), InlineData(Itemised, Totals)]
    [InlineData(Totals, "Date,Item,Qty\n2026-04-02 19:00,Burger,4\n2026-04-02,Burger,11")]
    [InlineData("Date,Item,Qty\n2026-04-01,Tea,1", "Date,Item,Qty\n2026-04-02 19:00,Burger,4\n2026-04-02,Burger,11")]
    public async Task A_preview_has_the_shortages_that_the_import_then_has(string first, string second)
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(ImportKind.Menu, "product,ingredient,quantity,unit\nBurger,Beef,3,kg");
        await kitchen.Import(Sales, first);
        var request = new ImportRequest(Sales, Encoding.UTF8.GetBytes(second), new([new("totals", "same")]), DryRun: true);

        var preview = (await kitchen.Get<ImportFile>().Run(kitchen.Manager, request)).Value;

        Assert.Equivalent((await kitchen.Import(Sales, second, "totals=same")).Value.Shortages, preview.Shortages, strict: true);
    }

    [Fact]
    public async Task An_answer_about_one_day_leaves_the_earlier_answer_about_another()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(Sales, Itemised + "\nB,2026-04-03 19:00,Burger,2");
        await kitchen.Import(Sales, Totals, "totals=same");

        await kitchen.Import(Sales, Totals + "\n2026-04-03,Burger,5", "totals=other");

        Assert.Equal(17, await kitchen.Burgers());
    }
}

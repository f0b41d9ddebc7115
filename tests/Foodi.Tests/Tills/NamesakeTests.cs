using Foodi.Data.Sales;
using Foodi.Domain.Sales;
using Foodi.Web.Tills;
using static Foodi.Domain.Imports.ImportKind;

namespace Foodi.Tests.Tills;

/// <summary>A file comes first, and a till then sends the same plain number for another time of that day.</summary>
public sealed class NamesakeTests
{
    private const string File = "order,placed_at,product,quantity\n501,2026-03-10 20:25,Burger,2";

    private static readonly DateTimeOffset Earlier = new(2026, 3, 10, 19, 40, 0, TimeSpan.Zero);
    private static readonly SaleLineFields Two = new(2, Name: "Burger");

    [Theory]
    [InlineData(Db.Sqlite, "Yes, count them once", 2), InlineData(Db.PostgreSql, "Yes, count them once", 2)]
    [InlineData(Db.Sqlite, "No, they are another till's", 4)]
    public async Task The_dashboard_asks_once_whether_they_are_one_sale(Db db, string answer, int burgers)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.Import(Sales, File);
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var notices = screen.Render<TillNotices>();

        await kitchen.State("501", Earlier, Two);
        Assert.Equal((2, 19), (await kitchen.Burgers(), await kitchen.Revenue()));
        await notices.Says(".till-notices", "Until you answer, only the till's sale counts for 501.");
        await notices.Press("button", answer);
        await notices.Shows("button");

        await kitchen.State("501", Earlier, Two);
        Assert.Equal((0, 0, 1), (await kitchen.Import(Sales, File)).Counts);
        Assert.Equal((burgers, burgers * 9.5m), (await kitchen.Burgers(), await kitchen.Revenue()));
        Assert.Empty(await InQuestion(kitchen));
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task Once_they_are_one_sale_a_corrected_file_does_not_bring_its_own_back()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(Sales, File);
        await kitchen.State("501", Earlier, Two);
        var (answers, same) = (kitchen.Get<AnswerNamesakes>(), new NamesakesAnswer([1], AreSameSales: true));
        Assert.IsType<Forbidden>((await answers.Run(kitchen.Staff, same)).Refusal);
        await answers.Run((await kitchen.OpenRival()).Manager, same);
        Assert.Single(await InQuestion(kitchen));

        await answers.Run(kitchen.Manager, same);
        await kitchen.Import(Sales, File.Replace("Burger,2", "Burger,3"));
        Assert.Equal(2, await kitchen.Burgers());

        await kitchen.Get<TakeBackImportedSale>().Run(kitchen.Manager, new("501", 1, IsUndone: true));
        await kitchen.Import(Sales, File.Replace("Burger,2", "Burger,3"));
        Assert.Equal(5, await kitchen.Burgers());
    }

    [Theory, InlineData(0, "Salad"), InlineData(1, "Burger")]
    public async Task Another_dish_or_another_day_is_no_question(int daysLater, string dish)
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.AddDish("Salad", (kitchen.Onion, 10, "g"));
        await kitchen.Import(Sales, File);

        var stated = await kitchen.State("501", Earlier.AddDays(daysLater), Two with { Name = dish });

        Assert.True(stated.Value.IsNew);
        Assert.Empty(await InQuestion(kitchen));
    }

    [Theory, EveryDatabase]
    public async Task A_held_order_follows_later_files_and_counts_only_once_it_is_said_to_be_another(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.Import(Sales, File);
        await kitchen.State("501", Earlier, Two);

        var again = await kitchen.Import(Sales, File);
        var corrected = await kitchen.Import(Sales, File.Replace("Burger,2", "Burger,3"));

        Assert.Equal(((0, 0, 1), (0, 1, 0), 2), (again.Counts, corrected.Counts, await kitchen.Burgers()));
        Assert.Contains(corrected.Value.Notes, note => note.Contains("held") && note.Contains("501"));
        await kitchen.Get<AnswerNamesakes>().Run(kitchen.Manager, new([1], AreSameSales: false));
        await kitchen.State("501", Earlier, Two with { Quantity = 4 });
        Assert.Equal((7, 66.5m), (await kitchen.Burgers(), await kitchen.Revenue()));
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task A_sale_that_gets_the_files_dish_only_later_is_asked_about_then()
    {
        await using var kitchen = await Kitchen.Open();
        var salad = new SaleLineFields(1, await kitchen.AddDish("Salad", (kitchen.Onion, 10, "g")));
        await kitchen.Import(Sales, File);
        await kitchen.State("501", Earlier, salad);

        await kitchen.State("501", Earlier, salad, Two);

        Assert.Equal((2, 1), (await kitchen.Burgers(), (await InQuestion(kitchen)).Count));
    }

    [Fact]
    public async Task What_the_import_was_told_is_not_asked_again_when_the_till_changes_its_sale()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.State("501", Earlier, Two);
        await kitchen.Import(Sales, File, "till_numbers=other");

        await kitchen.State("501", Earlier, Two with { Quantity = 3 });

        Assert.Equal((5, 0), (await kitchen.Burgers(), (await InQuestion(kitchen)).Count));
    }

    [Fact]
    public async Task An_order_that_was_void_when_the_till_sent_its_number_is_held_if_a_file_brings_it_back()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(Sales, File);
        await kitchen.Import(Sales, File.Replace("Burger,2", "Burger,0"));
        await kitchen.State("501", Earlier, Two);

        await kitchen.Import(Sales, File + "\n502,2026-03-11 12:00,Tea,1");

        Assert.Equal((2, 1), (await kitchen.Burgers(), (await InQuestion(kitchen)).Count));
    }

    private static Task<List<OrderInQuestion>> InQuestion(Kitchen kitchen) =>
        kitchen.Get<ItemQueries>().NamesakesInQuestion(kitchen.Manager);
}

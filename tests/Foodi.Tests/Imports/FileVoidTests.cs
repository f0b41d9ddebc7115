using Foodi.Domain.Sales;
using static Foodi.Domain.Imports.ImportKind;

namespace Foodi.Tests.Imports;

/// <summary>One file has an order as voided, and another has it as sold.</summary>
public sealed class FileVoidTests
{
    private const string Sold = "Order,Date,Item,Qty,Status\nA,2026-04-02 19:00,Burger,3,Paid";
    private const string Voided = "Order,Date,Item,Qty,Status\nA,2026-04-02 19:00,Burger,3,Void";
    private const string NextDay = "\nB,2026-04-03 12:00,Tea,1,Paid";

    [Theory, EveryDatabase]
    public async Task A_file_that_goes_on_to_later_sales_is_the_newer_word_and_its_preview_says_so(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.Import(Sales, Sold);
        await kitchen.Import(Sales, Voided);

        var newer = await kitchen.Import(Sales, Sold + NextDay);

        Assert.Equal(((1, 1, 0), 3), (newer.Counts, await kitchen.Burgers()));
        Assert.Contains("voided → sold", newer.Value.Outcomes[0].Detail);
        Assert.Equal((0, 0, 2), (await kitchen.Import(Sales, Sold + NextDay)).Counts);
        Assert.Equal("voids", (await kitchen.Import(Sales, Voided)).Asked);
        await kitchen.AssertBooksAgree();
    }

    [Theory]
    [InlineData(Sold, Voided, "keep", 0), InlineData(Sold, Voided, "replace", 3)]
    [InlineData(Sold, Voided + NextDay, "keep", 0), InlineData(Sold + NextDay, Voided, "keep", 0)]
    [InlineData("Order,Date,Item,Qty\nA,2026-04-02,Burger,3", "Order,Date,Item,Qty\nA,2026-04-02,Burger,0", "keep", 0)]
    public async Task A_file_that_may_be_the_older_is_a_question(string sold, string voided, string answer, int burgers)
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(Sales, sold);
        await kitchen.Import(Sales, voided);

        Assert.Equal("voids", (await kitchen.Import(Sales, sold)).Asked);
        _ = (await kitchen.Import(Sales, sold, $"voids={answer}")).Value;

        Assert.Equal(burgers, await kitchen.Burgers());
    }

    [Fact]
    public async Task What_a_person_took_back_stays_so_however_new_the_file()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Import(Sales, Sold);
        await kitchen.Import(Sales, Voided);
        await kitchen.Import(Sales, Sold, "voids=replace");
        await kitchen.Get<TakeBackImportedSale>().Run(kitchen.Manager, new("A", 1));

        var newer = await kitchen.Import(Sales, Sold + NextDay);

        Assert.Equal(0, await kitchen.Burgers());
        Assert.Contains(newer.Value.Notes, note => note.Contains("stay so"));
    }
}

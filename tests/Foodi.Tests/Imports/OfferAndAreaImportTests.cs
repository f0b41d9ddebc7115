using Foodi.Domain.Imports;

namespace Foodi.Tests.Imports;

public sealed class OfferAndAreaImportTests
{
    [Theory, EveryDatabase]
    public async Task A_suppliers_price_list_becomes_offers_and_its_next_one_is_matched_by_code(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.AddSupplier("Dairy", (kitchen.Cheese, 1_000, 9));
        await kitchen.AddSupplier("Wholesale");
        const string List =
            "Code,Product,Pack size,Price\nW1,Cheese,4 x 500g,$16.00\nW2,Caviar,50 g,80\nW3,Onion,10kg,12.5\n";

        var unsigned = await kitchen.Import(ImportKind.Offers, List);
        var first = await kitchen.Import(ImportKind.Offers, List, "supplier=Wholesale");
        var next =
            await kitchen.Import(ImportKind.Offers, "Code,Product,Price\nw1,CHEDDAR MILD,18\n", "supplier=Wholesale");

        Assert.Equal("No column says whose prices these are.", Assert.Single(unsigned.Faults).Message);
        Assert.Equal(((2, 0, 0), (0, 1, 0)), (first.Counts, next.Counts));
        Assert.Contains("Caviar", Assert.Single(first.Value.Notes));
        var offers = await (await kitchen.Api()).Get($"inventory-items/{kitchen.Cheese}/offers");
        Assert.Equal(["9", "18", "1", "4"], offers.Each("price").Concat(offers.Each("count")));
    }

    [Fact]
    public async Task A_faulty_row_of_a_price_list_is_named_and_nothing_is_written()
    {
        await using var kitchen = await Kitchen.Open();

        var result = await kitchen.Import(
            ImportKind.Offers,
            "Supplier,Name,Pack size,Price\nFarm,Beef,2 kg,24\nFarm,Cheese,0 kg,9\nFarm,Onion,1/2 kg,1\n");

        Assert.Equal(["row 3, column Pack size", "row 4, column Pack size"], result.FaultyPlaces);
        Assert.Empty((await (await kitchen.Api()).Get("suppliers")).Data.AsArray());
    }

    [Theory, EveryDatabase]
    public async Task Areas_keep_the_order_of_their_rows_and_a_count_file_adds_them_up(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);

        var areas =
            await kitchen.Import(ImportKind.Areas, "Area,Name\nStore,Onion\n,Beef\n,Cheese\nBar,Cheese\n,Onion\n");
        var count = await kitchen.Import(
            ImportKind.Count,
            "Area,Name,Counted,Unit\nStore,Onion,700,g\nBar,Onion,0.2,kg\nStore,Cheese,10,g\nStore,Beef,19,kg\n");

        Assert.Equal((2, 0, 0), areas.Counts);
        Assert.Equal(
            ["Store,ONION,Onion", "Store,BEEF,Beef", "Store,CHEESE,Cheese", "Bar,CHEESE,Cheese", "Bar,ONION,Onion"],
            await kitchen.Exported("areas"));
        Assert.Contains("Cheese", Assert.Single(count.Value.Notes));
        Assert.Equal((19_000, 5_000, 900), await kitchen.Levels());
    }

    [Fact]
    public async Task A_menu_files_set_meal_may_come_before_its_dishes_and_may_not_contain_itself()
    {
        await using var kitchen = await Kitchen.Open();
        const string Header = "product,price,ingredient,quantity,unit,yield_percent,part\n";

        var cycle = await kitchen.Import(ImportKind.Menu, Header + "A,1,,1,,,B\nB,1,,1,,,A\n");
        var meal = await kitchen.Import(
            ImportKind.Menu,
            Header + "Meal,12,,1,,,Burger\n,,,2,,,Rings\nRings,3,Onion,85,g,85%,\n");
        await kitchen.Import(ImportKind.Sales, $"order,date,dish,sold\n1,{kitchen.Clock.GetUtcNow():O},Meal,1\n");

        Assert.Contains("cannot contain itself", Assert.Single(cycle.Faults).Message);
        Assert.Equal((2, 0, 0), meal.Counts);
        Assert.Equal((19_850, 4_970, 780), await kitchen.Levels());
    }
}

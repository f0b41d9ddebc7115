using Foodi.Domain.Imports;
using static Foodi.Domain.Imports.ImportKind;

namespace Foodi.Tests.Imports;

/// <summary>Made-up files with the headers and habits of other systems' exports.</summary>
public sealed class OtherSystemsTests
{
    private const string LoyverseRows =
        """

        milk,10000,Milk,,,Y,,,,,,,1.20,,,,Y,N,variable,8.500,2.000
        beans,10001,Beans,,,Y,,,,,,,18.00,,,,Y,N,,-0.250,
        cola,10002,Cola,Cold,,N,,,,,,,0.60,,,,Y,Y,2.50,3,12
        shot,10003,Shot,,,N,,,,,,,0.32,,10001,0.018,N,N,,,
        latte,10004,Latte,Hot,,N,Size,Small,,,,,0.56,,10000,0.200,N,Y,3.50,,
        ,,,,,,,,,,,,,,10003,1,,,,,
        latte,10005,,,,,,Large,,,,,1.00,,10000,0.300,,Y,4.50,,
        ,,,,,,,,,,,,,,10003,2,,,,,
        tip,10006,Service,,,N,,,,,,,0.00,,,,N,Y,1.00,,
        """;

    [Fact]
    public async Task Foodics_items_are_kept_in_the_cooking_unit_and_a_dish_may_share_an_ingredients_sku()
    {
        await using var kitchen = await Kitchen.Open();

        var items = await kitchen.Import(
            Ingredients,
            """
            id,name,sku,storage_unit,ingredient_unit,storage_to_ingredient_factor,cost,minimum_level,par_level
            a1,Tahini,sk-1,KG,Gm,1000,24.5,2,10
            a2,أكواب,sk-2,كرتون,حبة,500,85,0,0
            a3,Pita,sk-3,Unit,Unit,1,0.125,,
            """);
        var recipes = await kitchen.Import(
            ImportKind.Menu,
            """
            product_sku,product_name,inventory_item_sku,inventory_item_name,quantity,unit
            sk-1,Hummus,sk-1,Tahini,35,Gm
            sk-1,Hummus,sk-3,Pita,2,Unit
            """);

        Assert.Equal(((3, 0, 0), (1, 0, 0)), (items.Counts, recipes.Counts));
        Assert.Equal(("Foodics", "Foodics"), (items.Value.Layout.Origin, recipes.Value.Layout.Origin));
        Assert.Equal(
            [
                "SK-3,Pita,pc,0,0,50,0.125,,,no,active",
                "SK-1,Tahini,g,0,10000,,0.0245,,2000,no,active",
                "SK-2,أكواب,pc,0,0,50,0.17,,,no,active,,كرتون,1,500,pc,85",
            ],
            (await kitchen.Exported("ingredients")).Skip(3));
        Assert.Equal(
            ["SK-1,Hummus,,0,SK-1,35,g,Tahini,active", "SK-1,Hummus,,0,SK-3,2,pc,Pita,active"],
            (await kitchen.Exported("menu")).Skip(3));
        Assert.Contains("no price", Assert.Single(recipes.Value.Notes));
    }

    [Theory]
    [InlineData(
        "Handle,SKU,Name,Category,Description,Sold by weight,Option 1 name,Option 1 value,Option 2 name,Option 2 value,"
        + "Option 3 name,Option 3 value,Cost,Barcode,SKU of included item,Quantity of included item,Track stock,"
        + "Available for sale [Pier],Price [Pier],In stock [Pier],Low stock [Pier]")]
    [InlineData(
        "Handle,Kod,Nazwa,Kategoria,Opis,Na wagę,Opcja 1 nazwa,Opcja 1 wartość,Opcja 2 nazwa,Opcja 2 wartość,"
        + "Opcja 3 nazwa,Opcja 3 wartość,Koszt,Kod kreskowy,Kod składnika,Ilość składnika,Śledź zapasy,"
        + "W sprzedaży [Pier],Cena [Pier],W magazynie [Pier],Niski stan [Pier]")]
    public async Task One_loyverse_file_gives_the_stock_and_the_menu_in_any_language(string header)
    {
        await using var kitchen = await Kitchen.Open();
        var file = header + LoyverseRows;

        Assert.Equal(["row 2, column unit", "row 3, column unit"], (await kitchen.Import(Ingredients, file)).FaultyPlaces);
        var stock = await kitchen.Import(Ingredients, file, "unit=kg", "unit.2=l");
        var menu = await kitchen.Import(ImportKind.Menu, file);

        Assert.Equal(((3, 0, 0), (4, 0, 0), "Loyverse"), (stock.Counts, menu.Counts, stock.Value.Layout.Origin));
        Assert.Collection(
            stock.Value.Notes,
            note => Assert.Contains("left for the menu", note),
            note => Assert.Contains("below zero in Loyverse", note));
        Assert.Equal(
            [
                "10001,Beans,kg,0,0,50,18,,,no,active",
                "10002,Cola,pc,3,24,,0.6,,12,no,active",
                "10000,Milk,l,8.5,8.5,,1.2,,2,no,active",
            ],
            (await kitchen.Exported("ingredients")).Where(row => row[0] == '1'));
        Assert.Equal(
            [
                "10002,Cola,Cold,2.5,10002,1,pc,Cola,active",
                "10004,Latte (Small),Hot,3.5,10000,0.2,l,Milk,active",
                "10004,Latte (Small),Hot,3.5,10001,0.018,kg,Beans,active",
                "10005,Latte (Large),Hot,4.5,10000,0.3,l,Milk,active",
                "10005,Latte (Large),Hot,4.5,10001,0.036,kg,Beans,active",
                "10006,Service,,1,,,,,active",
            ],
            (await kitchen.Exported("menu")).Skip(3));
    }

    [Fact]
    public async Task Each_square_variation_is_a_dish()
    {
        await using var kitchen = await Kitchen.Open();

        var result = await kitchen.Import(
            ImportKind.Menu,
            """
            Reference Handle,Token,Item Name,Variation Name,SKU,Description,Categories,Price,Archived,Price Pier
            #tea--small,T1,Tea,Small,,"Hot,
            and wet",Drinks,2.50,N,
            #tea--large,T2,Tea,Large,00123,,Drinks,3.25,N,
            #burger--regular,T3,Burger,Regular,,,Mains,10.00,N,
            #catch--regular,T4,Catch of the day,Regular,,,Mains,variable,Y,
            """);

        Assert.Equal(((3, 1, 0), "Square"), (result.Counts, result.Value.Layout.Origin));
        Assert.Equal(
            [
                ",Burger,Mains,10,ONION,20,g,Onion,active",
                "TEA-(SMALL),Tea (Small),Drinks,2.5,,,,,active",
                "00123,Tea (Large),Drinks,3.25,,,,,active",
                "CATCH-OF-THE-DAY,Catch of the day,Mains,0,,,,,retired",
            ],
            (await kitchen.Exported("menu")).Skip(2));
    }

    [Fact]
    public async Task Toasts_dates_have_the_month_first_and_its_voided_lines_are_left_out()
    {
        await using var kitchen = await Kitchen.Open();

        var result = await kitchen.Import(
            Sales,
            """
            Location,Order Id,Order #,Sent Date,Order Date,Item Id,SKU,Menu Item,Net Price,Qty,Void?
            Pier,900000001,1,3/4/26 7:10 PM,3/4/26 7:05 PM,55,,Burger,19.00,2.0,false
            Pier,900000001,1,3/4/26 7:10 PM,3/4/26 7:05 PM,55,,Burger,9.50,1.0,true
            Pier,900000002,1,3/5/26 1:00 PM,3/5/26 12:55 PM,55,,Burger,9.50,1.0,TRUE
            """);

        Assert.Equal(((1, 0, 0), "Toast"), (result.Counts, result.Value.Layout.Origin));
        Assert.Equal(["900000001,2026-03-04 19:05:00,,2,Burger,9.5"], await kitchen.Exported("sales"));
    }
}

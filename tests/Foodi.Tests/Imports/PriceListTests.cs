using Foodi.Domain.Imports;
using static Foodi.Domain.Imports.ImportKind;

namespace Foodi.Tests.Imports;

public sealed class PriceListTests
{
    [Fact]
    public async Task A_row_with_no_price_or_with_a_sku_that_is_not_stocked_is_listed_and_left_out()
    {
        await using var kitchen = await Kitchen.Open();

        var answer = await (await kitchen.Api()).Post(
            "imports/offers?supplier=Farm",
            "SKU,Name,Pack size,Price\nBEEF,Beef,2 kg,24\nCHEESE,Cheese,1 kg,\nONION,Onion,5 kg,POA\nZ-9,Caviar,50 g,80");

        Assert.Equal(["BEEF,Farm,,1,2,kg,24,pack,yes,Beef"], await kitchen.Exported("offers"));
        Assert.Equal(
            ["3 Cheese no_price", "4 Onion no_price", "5 Caviar no_match"],
            answer.Data["left_out"]!.AsArray().Select(row => $"{row!["row"]} {row["name"]} {row["reason"]}"));
    }

    [Theory]
    [InlineData("Article no,Description,Pack size,Price\n771,ONIONS BROWN,10 kg,8", "Article no,Price\n771,9")]
    [InlineData("SKU,Description,Pack size,Price\n771,ONIONS BROWN,10 kg,8", "SKU,Description,Price\n771,BRN ONION,9")]
    [InlineData("Description,Pack size,Price\nONIONS BROWN,10 kg,8", "Description,Price\nOnions brown,9")]
    public async Task A_match_is_remembered_for_that_supplier_by_their_code_or_their_name(string first, string next)
    {
        await using var kitchen = await Kitchen.Open();

        var unmatched = await kitchen.Import(Offers, first, "supplier=Farm");
        var suppliers = (await (await kitchen.Api()).Get("suppliers")).Data.AsArray();
        var wrong = await kitchen.Import(Offers, first, "supplier=Farm", "match.2=LEEK");
        await kitchen.Import(Offers, first, "supplier=Farm", "match.2=ONION");
        var another = await kitchen.Import(Offers, next, "supplier=Mill");
        var later = await kitchen.Import(Offers, next, "supplier=Farm");

        Assert.Equal(((0, 0, 0), 0, (0, 0, 0)), (unmatched.Counts, suppliers.Count, another.Counts));
        Assert.Contains("no ingredient's SKU", Assert.Single(wrong.Faults).Message);
        Assert.Equal(
            ("Onion from Farm", "10 kg from Farm: price 8.00 → 9.00"),
            Assert.Single(later.Value.Outcomes) is var row ? (row.Name, row.Detail) : default);
    }

    [Fact]
    public async Task A_remembered_match_moves_to_another_restaurant_with_the_offers()
    {
        await using var kitchen = await Kitchen.Open();
        const string List = "Supplier,Description,Pack size,Price\nFarm,ONIONS BROWN,10 kg,8";
        await kitchen.Import(Offers, List, "match.2=ONION");
        var other = await kitchen.OpenRival();

        await other.Import(Offers, await kitchen.Export("offers", Web.Exports.FileFormat.Csv));

        Assert.Equal((0, 1, 0), (await other.Import(Offers, List + ".5")).Counts);
    }

    [Fact]
    public async Task A_list_that_counts_kilograms_gives_the_same_price_the_second_time()
    {
        await using var kitchen = await Kitchen.Open();
        const string List = "Supplier,Code,Name,Pack count,Unit,Price\nFarm,A1,Onion,25,kg,20";
        await kitchen.Import(Offers, List);

        Assert.Equal((0, 0, 1), (await kitchen.Import(Offers, List)).Counts);
        Assert.Equal(["ONION,Farm,A1,25,1,kg,20,pack,yes,Onion"], await kitchen.Exported("offers"));
    }

    [Theory]
    [InlineData("Pack count,Pack each,Unit,Price", "1,,kg,20"), InlineData("Pack,Size,UOM,Price", "1,,kg,20")]
    [InlineData("Pack count,Unit,Case price", "1,kg,20"), InlineData("Unit,Pack price", "kg,20")]
    [InlineData("Pack count,Pack each,Unit,Price", "1.0,,kg,20.0")]
    public async Task A_pack_with_no_size_beside_a_unit_of_weight_is_a_question(string headers, string cells)
    {
        await using var kitchen = await Kitchen.Open();
        var list = $"Supplier,Name,{headers}\nFarm,Onion,{cells}";

        Assert.Equal("price_per", (await kitchen.Import(Offers, list)).Asked);
        var ofPack = await kitchen.Import(Offers, list, "price_per=pack");
        Assert.Equal(((0, 0, 0), "NoSize"), (ofPack.Counts, $"{Assert.Single(ofPack.Value.LeftOut).Reason}"));
        await kitchen.Import(Offers, list, "price_per=unit");

        Assert.Equal(["ONION,Farm,,1,1,kg,20,pack,yes,Onion"], await kitchen.Exported("offers"));
    }

    [Fact]
    public async Task Such_a_row_is_no_question_once_its_pack_is_known_to_be_one_kilogram()
    {
        await using var kitchen = await Kitchen.Open();
        const string List = "Supplier,Code,Name,Pack,Size,Unit,Price\nFarm,A1,Onion,1,,kg,2";
        await kitchen.Import(Offers, List, "price_per=unit");

        await kitchen.Import(Offers, List + ".5");

        Assert.Equal(["ONION,Farm,A1,1,1,kg,2.5,pack,yes,Onion"], await kitchen.Exported("offers"));
    }

    [Theory, InlineData("pack", 22), InlineData("unit", 550)]
    public async Task Such_a_row_of_a_known_pack_is_a_question_too_and_leaves_its_size(string answer, int price)
    {
        await using var kitchen = await Kitchen.Open();
        const string Headers = "Supplier,Code,Name,Pack count,Pack each,Unit,Price\n";
        await kitchen.Import(Offers, Headers + "Farm,A1,Onion,5,5,kg,20");

        Assert.Equal("price_per", (await kitchen.Import(Offers, Headers + "Farm,A1,Onion,1,,kg,22")).Asked);
        await kitchen.Import(Offers, Headers + "Farm,A1,Onion,1,,kg,22", $"price_per={answer}");

        Assert.Equal([$"ONION,Farm,A1,5,5,kg,{price},pack,yes,Onion"], await kitchen.Exported("offers"));
    }

    [Theory]
    [InlineData("Unit,Price", "kg,2"), InlineData("Pack count,Unit,Price", "1,kg,2")]
    [InlineData("Pack size,Unit,Price", ",kg,2"), InlineData("Pack count,Pack each,Unit,Price", "1,,kg,2/kg")]
    public async Task Loose_goods_are_priced_by_the_kilogram_with_no_question(string headers, string cells)
    {
        await using var kitchen = await Kitchen.Open();

        await kitchen.Import(Offers, $"Supplier,Name,{headers}\nFarm,Onion,{cells}");

        Assert.Equal(["ONION,Farm,,1,1,kg,2,pack,yes,Onion"], await kitchen.Exported("offers"));
    }

    [Fact]
    public async Task The_price_of_a_single_bag_is_not_taken_for_that_of_the_case()
    {
        await using var kitchen = await Kitchen.Open();
        const string Headers = "Supplier,Name,Pack count,Pack each,Unit,Price\n";
        await kitchen.Import(Offers, Headers + "Farm,Onion,10,1,kg,11");

        var listed = await kitchen.Import(Offers, Headers + "Farm,Onion,,1,kg,1.3");
        var stocked = await kitchen.Import(Ingredients, "Name,Pack each,Pack unit,Pack price\nOnion,1,kg,1.3");
        await kitchen.Import(Offers, Headers + "Farm,Onion,,1,kg,1.3", "no_count=single");

        Assert.All([listed, stocked], asked => Assert.Equal("no_count", Assert.Single(asked.Faults).Question?.Option));
        Assert.Equal(
            ["ONION,Farm,,10,1,kg,11,pack,yes,Onion", "ONION,Farm,,1,1,kg,1.3,pack,no,Onion"],
            await kitchen.Exported("offers"));
    }

    [Fact]
    public async Task A_match_does_not_spread_to_a_namesake_with_another_code()
    {
        await using var kitchen = await Kitchen.Open();
        const string List = "Supplier,Code,Description,Pack size,Price\nFarm,F1,ONIONS,5 kg,4\nFarm,P7,ONIONS,2 kg,9";
        await kitchen.Import(Offers, List, "match.2=ONION");

        var again = await kitchen.Import(Offers, List);

        Assert.Equal(((0, 0, 1), "P7"), (again.Counts, Assert.Single(again.Value.LeftOut).Code));
    }

    [Fact]
    public async Task The_row_of_a_discontinued_ingredient_can_be_matched_to_another()
    {
        await using var kitchen = await Kitchen.Open();
        const string List = "Supplier,Code,Description,Pack size,Price\nFarm,F1,ONIONS,5 kg,4";
        await kitchen.Import(Ingredients, "Name,Unit,Status\nShallot,kg,discontinued");
        await kitchen.Import(Offers, List, "match.2=SHALLOT");

        var freed = await kitchen.Import(Offers, List);
        await kitchen.Import(Offers, List, "match.2=ONION");
        var later = await kitchen.Import(Offers, List + ".5");

        Assert.Equal(LeftOutReason.NoMatch, Assert.Single(freed.Value.LeftOut).Reason);
        Assert.Equal("Onion from Farm", Assert.Single(later.Value.Outcomes).Name);
    }

    [Fact]
    public async Task A_list_of_suppliers_has_their_emails_and_days_as_people_write_them()
    {
        await using var kitchen = await Kitchen.Open();

        await kitchen.Import(
            Suppliers,
            "Vendor;E-mail;Lead time;Delivery days\nMill;a@mill.example;2 days;Tues, Thurs and Sat\nFarm;;;Fri - Mon");
        await kitchen.Import(Suppliers, "Name,Delivery days\nMill,-");
        var faulty = await kitchen.Import(Suppliers, "Name,Email,Delivery days\nMill,nobody,weekly\nmill,,");

        Assert.Equal(
            ["Farm,,1,monday friday saturday sunday,,,,no", "Mill,a@mill.example,2,tuesday thursday saturday,,,,no"],
            await kitchen.Exported("suppliers"));
        Assert.Equal(
            ["row 2, column Delivery days", "row 2, column Email", "row 3, column Name"],
            faulty.FaultyPlaces.Order());
    }

    [Fact]
    public async Task A_row_of_signs_is_no_row_and_a_unit_may_be_in_wide_letters()
    {
        await using var kitchen = await Kitchen.Open();

        var areas = await kitchen.Import(Areas, "```csv\nArea,Name\nStore,Onion\n```");
        var stock = await kitchen.Import(Ingredients, "Name,Unit,Quantity,Price\n,,-,$\nRye,ｋｇ,2,3\n----,----");

        Assert.Equal(((1, 0, 0), (1, 0, 0)), (areas.Counts, stock.Counts));
        Assert.Equal(Unit.Kilogram, (await kitchen.Ingredient(4)).Unit);
    }

    [Theory]
    [InlineData(Offers, "Supplier,Name,Pack count,Pack each,Pack unit,Price\nFarm,Beef,4,,kg,90", "Pack each")]
    [InlineData(ImportKind.Menu, "Dish,Ingredient,Qty,Modifier,Modifier price\nBurger,Cheese,60 g,,1", "Modifier")]
    public async Task An_empty_cell_that_the_rest_of_its_row_needs_is_a_fault(ImportKind kind, string file, string column)
    {
        await using var kitchen = await Kitchen.Open();

        Assert.Equal([$"row 2, column {column}"], (await kitchen.Import(kind, file)).FaultyPlaces);
    }

    [Fact]
    public async Task An_average_price_is_the_cost()
    {
        await using var kitchen = await Kitchen.Open();

        await kitchen.Import(Ingredients, "description,unit,average_price\nRye bread,kg,2.73");

        Assert.Equal(2.73m, (await kitchen.Ingredient(4)).UnitCost);
    }

    [Theory]
    [InlineData(Ingredients, "Name,Unit,Landed cost\nRye,kg,3", "Landed cost")]
    [InlineData(Ingredients, "Name,Unit,Paid\nRye,kg,£3", "Paid")]
    [InlineData(Ingredients, "Name,Unit,Shelf,EK\nRye,kg,4,3.00", "EK")]
    [InlineData(ImportKind.Menu, "Dish,Eat in\nRye,3.00", "Eat in")]
    public async Task An_unread_column_of_money_is_a_question(ImportKind kind, string file, string header)
    {
        await using var kitchen = await Kitchen.Open();

        var question = Assert.Single((await kitchen.Import(kind, file)).Faults).Question!;
        var without = await (await kitchen.OpenEmpty()).Import(kind, file, "column.price=none");
        var with = await kitchen.Import(kind, file, $"{question.Option}={header}");

        Assert.Equal([header, "none"], question.Answers.Select(answer => answer.Value));
        Assert.Equal((1, 0, 0), without.Counts);
        Assert.Contains(with.Value.Outcomes[0].Values, value => value.New is "3 per kg" or "3.00");
    }

    [Theory]
    [InlineData(Ingredients, "Name,Unit,Price,Buy price\nRye,kg,9,3", "Buy price")]
    [InlineData(Offers, "Supplier,Name,Pack size,Price,Your price\nFarm,Onion,5 kg,9,3", "Your price")]
    [InlineData(Offers, "Supplier,Name,Pack size,Price,Net price\nFarm,Onion,5 kg,9,3", "Net price")]
    [InlineData(ImportKind.Menu, "Dish,Price,New price\nRye,9,3", "New price")]
    public async Task A_second_column_of_prices_is_a_question(ImportKind kind, string file, string header)
    {
        await using var kitchen = await Kitchen.Open();

        var question = Assert.Single((await kitchen.Import(kind, file)).Faults).Question!;
        var answered = await kitchen.Import(kind, file, $"{question.Option}={header}");

        Assert.Equal(["Price", header], question.Answers.Select(answer => answer.Value));
        Assert.Contains(answered.Value.Outcomes[0].Values, value => value.New is "3 per kg" or "3.00");
    }

    [Theory]
    [InlineData(Ingredients, "Name,Unit,Cost,Price,Selling price,Stock value\nRye,kg,3,9,9,30.00")]
    [InlineData(ImportKind.Menu, "Dish,Price,Cost,Margin\nRye,3,1.00,2.00")]
    public async Task A_column_that_is_headed_as_another_figure_is_no_question(ImportKind kind, string file)
    {
        await using var kitchen = await Kitchen.Open();

        var result = await kitchen.Import(kind, file);

        Assert.Contains(result.Value.Outcomes[0].Values, value => value.New is "3 per kg" or "3.00");
    }

    [Fact]
    public async Task Of_many_sheets_the_one_with_the_needed_columns_is_taken_and_a_wrong_one_is_named()
    {
        await using var kitchen = await Kitchen.Open();
        (string, object?[][])[] cards =
        [
            .. Enumerable.Range(1, 40).Select(n => (
                $"Dish {n}",
                new object?[][] { ["What", "Qty", "Unit", n == 7 ? "Cost" : "Step"], ["Salt", 2, "g", 1] })),
        ];

        var found = await kitchen.Import(
            Ingredients,
            Savings.Workbook([.. cards, ("List", [["Ingredient", "Unit"], ["Salt", "g"]])]));
        var missed = await kitchen.Import(
            Ingredients,
            Savings.Workbook([.. cards, ("List", [["Goods", "Unit"], ["Salt", "g"]])]));

        Assert.Equal(((1, 0, 0), "List"), (found.Counts, found.Value.Layout.Assumed?.Value));
        Assert.Equal("The sheet \"Dish 7\" was taken, and may be the wrong one.", missed.Faults[0].Message);
        Assert.Equal(41, missed.Faults[0].Question?.Answers.Count);
    }

    [Theory]
    [InlineData("Categories", "WRAPS > WRAPS, WRAPS", "Wraps")]
    [InlineData("Reporting Category", "WRAPS > WRAPS, WRAPS", "Wraps")]
    [InlineData("Categories", "Food > BBQ RIBS, Specials", "BBQ Ribs")]
    [InlineData("Reporting Category", "Soups, salads", "Soups, salads")]
    public async Task A_square_category_is_the_items_own_without_its_parents(string header, string cell, string category)
    {
        await using var kitchen = await Kitchen.Open();

        await kitchen.Import(ImportKind.Menu, $"Item Name,Variation Name,{header},Price\nBurger,Regular,\"{cell}\",9");

        Assert.Equal(category, (await kitchen.Dish(kitchen.Burger)).Category);
    }
}

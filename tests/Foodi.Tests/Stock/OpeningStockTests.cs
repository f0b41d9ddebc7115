using Foodi.Data.Stock;
using Foodi.Domain.Imports;
using Foodi.Domain.Imports.Applying;
using Foodi.Domain.Prep;
using Foodi.Domain.Sales;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;
using Foodi.Web.Imports;
using Foodi.Web.Stock.Ingredients;
using static Foodi.Tests.Rig.Paperwork;

namespace Foodi.Tests.Stock;

public sealed class OpeningStockTests
{
    [Theory, EveryDatabase]
    public async Task Older_sales_feed_the_reports_and_leave_what_is_in_stock_now(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, noon) = (await kitchen.Api(), kitchen.NextNoon());
        object fields = new { sku = "F", name = "Flour", unit = "kg", quantity = 20, price = 2, opened_at = noon };
        var added = await api.Post("inventory-items", fields, key: "flour");
        var (flour, then) = ((int)added.Data["id"]!, noon.AddDays(-30));
        await kitchen.AddDish("Bread", (flour, 1, "kg"));

        await kitchen.Import(ImportKind.Sales, $"order,date,dish,sold\n1,{then:O},Bread,50\n");

        var (item, day) = (await kitchen.Ingredient(flour), await kitchen.UseOf(flour, DayOf(then)));
        Assert.Equal((20, 20), (item.OnHand.In(Unit.Kilogram), item.FullLevel.In(Unit.Kilogram)));
        Assert.Equal((140, 100, 40), (day.OpeningWorth, day.SoldCost, day.ClosingWorth));
        Assert.Equal((0, 0), ((await kitchen.UseOf(flour)).MissingCost, (await kitchen.UseOf(flour)).RevaluedCost));
        Assert.Empty(await kitchen.Reports.Value(kitchen.Manager, DayOf(then.AddDays(-1))));
        await kitchen.AssertBooksAgree();
    }

    [Theory]
    [InlineData(null, 20, -30)]
    [InlineData("now", 20, 20)]
    [InlineData("now", 0, 0)]
    [InlineData("now", null, -50)]
    [InlineData("2001-01-01T09:00", 20, -30)]
    public async Task An_imported_quantity_is_of_the_moment_that_its_option_gives(
        string? openedAt,
        int? quantity,
        int level)
    {
        await using var kitchen = await Kitchen.Open();
        string[] options = openedAt is null ? [] : [$"opened_at={openedAt}"];
        await kitchen.Import(ImportKind.Ingredients, $"name,unit,quantity\nFlour,kg,{quantity}\n", options);
        var flour = await IdOf(kitchen, "Flour");
        await kitchen.AddDish("Bread", (flour, 1, "kg"));

        await kitchen.State("1", kitchen.Clock.GetUtcNow().AddDays(-30), new SaleLineFields(50, Name: "Bread"));

        Assert.Equal(level, await kitchen.Level(flour));
    }

    [Fact]
    public async Task What_the_form_and_the_import_page_take_is_in_stock_now()
    {
        await using var kitchen = await Kitchen.Open();
        var typed = new IngredientForm(null) { Name = "Flour", Opening = "20" }.Read(new FieldErrors(), []);
        var file = new Draft(ImportKind.Ingredients, "name,unit,quantity\nSugar,g,30\n"u8.ToArray());
        await kitchen.Get<AddIngredient>().Run(kitchen.Manager, typed);
        await kitchen.Get<ImportFile>().Run(kitchen.Manager, file.AsRequest(dryRun: false));

        foreach (var (name, level) in new[] { ("Flour", 20), ("Sugar", 30) })
        {
            var id = await IdOf(kitchen, name);
            await kitchen.ReceiveAt(kitchen.Clock.GetUtcNow().AddDays(-1), id, 5);
            Assert.Equal(level, await kitchen.Level(id));
        }
    }

    [Fact]
    public async Task A_new_ingredient_is_in_no_report_of_days_before_its_entry_and_its_first_fact()
    {
        await using var kitchen = await Kitchen.Open();
        var lastWeek = kitchen.NextNoon();
        var before = await Value();
        kitchen.Clock.AdvanceTo(lastWeek.AddDays(7));

        var wine = await kitchen.AddIngredient("Wine", 60, "pc", price: 10);
        Assert.Equal((before, 0), (await Value(), (await kitchen.UseOf(wine, DayOf(lastWeek))).ClosingWorth));

        var mistake = await kitchen.ReceiveAt(lastWeek, wine, 1);
        Assert.Equal(before + 610, await Value());

        await kitchen.Reverse(mistake);
        Assert.Equal(before, await Value());

        async Task<decimal> Value() =>
            (await kitchen.Reports.Value(kitchen.Manager, DayOf(lastWeek))).Sum(row => row.Worth);
    }

    [Fact]
    public async Task A_moment_that_is_to_come_or_is_given_in_an_edit_is_refused()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, tomorrow) = (await kitchen.Api(), kitchen.Clock.GetUtcNow().AddDays(1));

        object fields = new { sku = "F", name = "Flour", unit = "kg", quantity = 1, opened_at = tomorrow };
        var added = await api.Post("inventory-items", fields, key: "flour");
        var edited = await kitchen.Edit(kitchen.Beef, new() { OpenedAt = IngredientFields.Now });

        Assert.Equal(["opened_at"], added.FaultyFields);
        Assert.Contains("new item", edited.Refusal?.Message);
    }

    [Theory]
    [InlineData(20, 0, null, 0, 100)]
    [InlineData(0, null, 3, 0, 150)]
    [InlineData(0, 5, null, 5, 100)]
    [InlineData(20, 25, 3, 25, 150)]
    public async Task A_correction_keeps_its_moment_also_from_or_to_nothing(
        int typed,
        int? quantity,
        int? price,
        int level,
        int foodCost)
    {
        await using var kitchen = await Kitchen.Open();
        var (flour, opening) = await OpenFlour(kitchen, typed);
        await kitchen.State("1", opening.At.AddDays(-30), new SaleLineFields(50, Name: "Bread"));

        Assert.Null((await kitchen.Correct(opening, new(quantity, Price: price))).Refusal);

        Assert.Equal((level, foodCost), (await kitchen.Level(flour), (await kitchen.UseOf(flour)).SoldCost));
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task After_an_earlier_delivery_the_statement_opens_as_the_stock_value_does()
    {
        await using var kitchen = await Kitchen.Open();
        var (flour, opening) = await OpenFlour(kitchen, 20);

        await kitchen.ReceiveAt(opening.At.AddDays(-3), flour, 100, price: 2);

        var (all, today) = (await kitchen.UseOf(flour), await kitchen.UseOf(flour, DayOf(opening.At)));
        Assert.Equal((0, 200, 0, -160, 40), (all.OpeningWorth, all.BoughtCost, all.MissingCost, all.RevaluedCost, all.ClosingWorth));
        Assert.Equal((await kitchen.UseOf(flour, DayOf(opening.At.AddDays(-1)))).ClosingWorth, today.OpeningWorth);
    }

    [Fact]
    public async Task A_sale_whose_year_is_put_right_takes_the_ingredient_out_of_the_wrong_years_reports()
    {
        await using var kitchen = await Kitchen.Open();
        var (flour, opening) = await OpenFlour(kitchen, 20);
        var yesterday = opening.At.AddDays(-1);
        await kitchen.State("1", yesterday.AddYears(-1), new SaleLineFields(5, Name: "Bread"));

        await kitchen.State("1", yesterday, new SaleLineFields(5, Name: "Bread"));

        Assert.Empty(await kitchen.Reports.Value(kitchen.Manager, DayOf(yesterday.AddDays(-1))));
        Assert.Equal((20, 10), (await kitchen.Level(flour), (await kitchen.UseOf(flour, DayOf(yesterday))).SoldCost));
    }

    [Fact]
    public async Task A_late_batch_costs_what_its_inputs_do_once_it_has_changed_the_stock_before_the_opening()
    {
        await using var kitchen = await Kitchen.Open();
        var (flour, opening) = await OpenFlour(kitchen, 3);
        var starter = await kitchen.AddSubRecipe("Starter", Source.Batch, 1_000, (flour, 1, "kg"));
        var dough = await kitchen.AddSubRecipe("Dough", Source.Batch, 2_000, (starter, 1, "kg"), (flour, 1, "kg"));
        await kitchen.ReceiveAt(opening.At.AddDays(-3), flour, 4, price: 7);
        await Prep(starter, opening.At.AddDays(-2));

        var batch = await Prep(dough, opening.At.AddDays(-1));

        // There was a kilo at 2 before the four at 7, so flour averages 6, in the starter too.
        Assert.Equal((12, 12), (batch.Cost, (await kitchen.UseOf(dough)).ClosingWorth));
        await kitchen.AssertBooksAgree();

        async Task<BatchSummary> Prep(int made, DateTimeOffset at) =>
            (await kitchen.Get<PrepBatch>().Run(kitchen.Manager, new(made, HappenedAt: Iso(at)))).Value;
    }

    private static async Task<(int Id, MovementSummary Opening)> OpenFlour(Kitchen kitchen, int kilos)
    {
        var fields = new IngredientFields
        {
            Sku = "F",
            Name = "Flour",
            Unit = "kg",
            Quantity = kilos,
            Price = 2,
            OpenedAt = IngredientFields.Now,
        };
        var id = (await kitchen.Get<AddIngredient>().Run(kitchen.Manager, fields)).Value.Id;
        await kitchen.AddDish("Bread", (id, 1, "kg"));
        return (id, (await kitchen.Movements(id)).Single());
    }

    private static async Task<int> IdOf(Kitchen kitchen, string name) =>
        (await kitchen.Get<IngredientQueries>().All(kitchen.Manager)).Single(each => each.Name == name).Id;
}

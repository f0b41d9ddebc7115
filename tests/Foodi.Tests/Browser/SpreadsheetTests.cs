using System.Text;
using Foodi.Tests.Imports;
using Microsoft.Playwright;

namespace Foodi.Tests.Browser;

public sealed class SpreadsheetTests
{
    [Fact]
    public async Task An_empty_restaurant_goes_from_two_spreadsheets_to_its_first_order()
    {
        await using var kitchen = await Kitchen.Open();
        var empty = await kitchen.OpenEmpty();
        await using var owner = await Tab.SignIn(kitchen, "/", (await empty.AddUser(Role.Manager)).Email);
        await owner.Page.GetByRole(AriaRole.Link, new() { Name = "Import a spreadsheet" }).First.ClickAsync();
        await owner.Sees("Start with a spreadsheet of your ingredients");

        await owner.Drop(
            Encoding.Latin1.GetBytes("Stock list\nName;Im Lager;Unit\nCrème;1,500;kg\nEggs;30;\nSugar;lots;kg\n"));
        await owner.Choose("Column Im Lager", "Opening stock");
        await owner.Sees("Row 5, column Im Lager: \"lots\" is not a number.");

        await owner.Drop(
            Encoding.Latin1.GetBytes("Stock list\nName;Im Lager;Unit\nCrème;1,500;kg\nEggs;30;\nSugar;2;kg\n"));
        await owner.Choose("Which number is 1,500?", "1.5 (a decimal)");
        await owner.Choose("Which unit is meant where none is given?", "pc");
        await owner.Sees("CREME: 1.5 kg in stock");
        await owner.Press("Import 3 ingredients");

        await owner.Press("Import the menu next");
        await owner.Sees("A row for each line of a recipe");
        await owner.Drop(
            Savings.Workbook(
                (
                    "Menu",
                    [
                        ["Dish", "Price", "Ingredient", "Amount"],
                        ["Flan", 6.5, "Crème", "125 g"],
                        [null, null, "Eggs", 2],
                    ])));
        await owner.Press("Import 1 dish");
        await owner.Follow("Open the till");
        await owner.RingUp("Flan", 2);
        await owner.PlaceOrder();

        await owner.Sees("Order 1 placed");
        Assert.Equal(
            ["CREME,Crème,kg,1.25", "EGGS,Eggs,pc,26", "SUGAR,Sugar,kg,2"],
            (await empty.Exported("ingredients")).Select(row => string.Join(',', row.Split(',')[..4])));
    }

    [Fact]
    public async Task A_german_browser_downloads_what_its_excel_opens_and_keeps_its_page()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Sell(kitchen.Burger, 1);
        await using var owner = await Tab.SignIn(kitchen, "/export", locale: "de-DE");

        Assert.Contains("BEEF;Beef;g;19850;20000;50;0,012;", await Download("Download Ingredients as CSV"));
        await owner.Follow("Reports");
        Assert.Contains("Burger;1;9,5;2,11;7,39", await Download("Download this report as CSV"));
        await owner.Press("Stock value");
        await owner.Sees("At the end", within: ".figures");

        async Task<string> Download(string link) =>
            await File.ReadAllTextAsync(
                await (await owner.Page.RunAndWaitForDownloadAsync(() => owner.Follow(link))).PathAsync());
    }
}

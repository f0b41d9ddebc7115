using System.Text;
using Foodi.Data.Stock;
using Foodi.Tests.Drafts;
using Foodi.Tests.Reading.Files;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class ReadInvoiceTests
{
    [Fact]
    public async Task A_first_invoice_asks_about_each_line_and_the_second_takes_one_press()
    {
        await using var kitchen = await Kitchen.Open();
        await using var owner = await Tab.SignIn(kitchen, "/invoices");
        await Give(owner, "Invoices to read", Pdf("70412"), Pdf("70413"));
        await owner.Sees("Harbour Foods Ltd, 70413 Adds up");
        await owner.Check("drafts");
        await owner.Follow("Harbour Foods Ltd, 70412");

        await owner.Sees("add up to the printed total");
        await owner.Press("add it");
        await owner.Sees("3 lines to match");
        await owner.Press("Enter invoice");
        await owner.Sees("3 lines are still to match.");
        await owner.Check("draft-to-match");
        await owner.Press("Yes: Cheese mild 6x2 KG");
        await Expect(owner.Field("Amount of Cheese")).ToHaveValueAsync("24");
        await owner.Fill("Amount of Cheese", "23");
        await owner.Press("Match: Cebolla");
        await owner.Pick("Ingredient", "Onion");
        await owner.Fill("Amount in one", "500");
        await owner.Check("draft-match-dialog");
        await owner.Finish("Remember");
        await owner.Press("No stock: Crate hire");
        await owner.Sees("2 lines As on the paper $85.80", ".running-total");
        await owner.ReloadWithDraftOf("\"3.00\"");
        await Expect(owner.Field("Amount of Cheese")).ToHaveValueAsync("23");
        await owner.Page.Locator(".printed-line", new() { HasText = "Cebolla" }).ClickAsync();
        await Expect(owner.Page.Locator(".original-mark")).ToBeInViewportAsync();
        await owner.Check("draft-matched");
        await owner.Press("Enter invoice");
        await owner.Sees("Other costs $3.00 Tax $7.80 Total $85.80");
        await owner.Follow("Original");
        await owner.Sees("This has been entered.");

        await owner.Visit("/invoices");
        await owner.Follow("Harbour Foods Ltd, 70413");
        await owner.Sees("2 lines As on the paper $85.80", ".running-total");
        await owner.Press("Enter invoice");
        await owner.Sees("Invoice 70413");
        Assert.Equal((52_000, 3_000), (await kitchen.Level(kitchen.Cheese), await kitchen.Level(kitchen.Onion)));
    }

    [Fact]
    public async Task An_ingredient_that_is_added_for_an_earlier_invoice_with_every_default_gets_its_goods()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.AddSupplier("Hillside");
        var id = await (await kitchen.Api()).Added(Encoding.UTF8.GetBytes(
            $"""
            Supplier,DocumentNumber,DocumentDate,ProductNumber,ProductDescription,PackingSize,QtyShip,UnitPrice,ExtendedPrice
            Hillside,A-1,{kitchen.Clock.GetUtcNow().AddDays(-3):yyyy-MM-dd},4410,PETITS POIS,6x2 KG,2,30.00,60.00
            """));
        await using var owner = await Tab.SignIn(kitchen, $"/invoices/drafts/{id}");

        await owner.Press("Match: PETITS POIS");
        await owner.Fill("Ingredient", "Peas");
        await owner.Page.GetByRole(AriaRole.Option, new() { Name = "as a new ingredient" }).ClickAsync();
        await owner.Field("In stock now").WaitForAsync();
        await owner.Press("Save");
        await Expect(owner.Field("Amount in one")).ToHaveValueAsync("12");
        await owner.Finish("Remember");
        await owner.Sees("1 line", ".running-total");
        await owner.Press("Enter invoice");
        await owner.Sees("Total $60.00");

        var peas = (await kitchen.Get<IngredientQueries>().All(kitchen.Manager)).Single(each => each.Name == "Peas");
        Assert.Equal((24, 2.5m), (peas.OnHand.In(Unit.Kilogram), peas.UnitCost));
    }

    [Fact]
    public async Task A_supplier_that_was_added_elsewhere_meanwhile_is_chosen_and_not_added_twice()
    {
        await using var kitchen = await Kitchen.Open();
        var id = await (await kitchen.Api()).Added(Drafter.Csv("A-1", "4410,CHEDDAR,2 KG,1,18.00,18.00"));
        await using var owner = await Tab.SignIn(kitchen, $"/invoices/drafts/{id}");
        await owner.Sees("add it");

        var supplier = await kitchen.AddSupplier("Hillside Foods Ltd");

        await owner.Sees("1 line to match");
        Assert.Equal(supplier, (int)Assert.Single((await (await kitchen.Api()).Get("suppliers")).Data.AsArray())!["id"]!);
    }

    [Fact]
    public async Task Known_goods_that_were_out_of_stock_are_left_out_and_the_kind_outlives_a_reload()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, supplier) = (await kitchen.Api(), await kitchen.AddSupplier("Hillside"));
        var first = await api.Read(Drafter.Csv("A-1", "4410,CHEDDAR,2 KG,1,18.00,18.00", "5520,ONIONS,1 KG,1,2.00,2.00"));
        await api.Enter(first, supplier, (kitchen.Cheese, 2_000, 18, 0), (kitchen.Onion, 1_000, 2, 1));
        var onions = await kitchen.Level(kitchen.Onion);
        var id = await api.Added(Drafter.Csv("A-2", "4410,CHEDDAR,2 KG,2,18.00,36.00", "5520,ONIONS,1 KG,0,2.00,0.00"));
        await using var owner = await Tab.SignIn(kitchen, $"/invoices/drafts/{id}");

        await owner.Press("Credit note");
        await owner.Sees("What does it credit?");
        await owner.Page.ReloadAsync();
        await owner.Sees("What does it credit?");
        await owner.Press("Invoice");
        await owner.Sees("1 line", ".running-total");
        await owner.Press("Enter invoice");

        await owner.Sees("Total $36.00");
        Assert.Equal((11_000, onions), (await kitchen.Level(kitchen.Cheese), await kitchen.Level(kitchen.Onion)));
    }

    [Fact]
    public async Task Photographs_outlive_the_connection_and_are_one_draft_which_can_be_typed_if_it_is_unreadable()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.AddSupplier("Dairy", (kitchen.Cheese, 1_000, 9));
        using var link = new WeakLink(kitchen.Address);
        await using var owner = await Tab.SignIn(kitchen, $"{link.Address}/invoices");
        await Give(owner, "Photograph a page", new PlainPdf("").Photograph());
        await owner.Sees("Photograph page 2");
        link.Drop();
        await owner.Sees(WeakLink.Lost);
        await Give(owner, "Photograph a page", new PlainPdf("").Photograph(degrees: 1), [1, 2, 3]);
        await owner.Sees("Photograph page 4");
        await kitchen.Restart();
        await owner.Page.RunAndWaitForResponseAsync(() => Task.Run(link.Recover), "**/invoices");
        await Expect(owner.Field("Photograph a page")).ToBeEnabledAsync();
        await owner.Press("Remove the last");
        await owner.Sees("Photograph page 3");
        await owner.Check("draft-photographs");
        await owner.Press("Read 2 pages");
        await owner.Sees("Photograph one");
        await owner.Follow("Photograph");

        await owner.Sees("You can still type it here.");
        await Expect(owner.Page.Locator(".original-page")).ToHaveCountAsync(2);
        await owner.Choose("Supplier", "Dairy");
        await owner.Fill("Invoice number", "D-1");
        await owner.Fill("Amount of Cheese", "2");
        await owner.Check("draft-unreadable");
        await owner.Press("Enter invoice");

        await owner.Sees("Original");
        await owner.Sees("Total $18.00");
        Assert.Equal(7_000, await kitchen.Level(kitchen.Cheese));
    }

    [Fact]
    public async Task A_credit_note_in_euros_asks_once_for_the_rate_and_ticks_its_claim()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, supplier) = (await kitchen.Api(), await kitchen.AddSupplier("Hillside"));
        var taught = await api.Read(Drafter.Csv("A-0", "4410,CHEDDAR,2 KG,1,18.00,18.00"));
        await api.Enter(taught, supplier, (kitchen.Cheese, 2_000, 18, 0));
        await kitchen.Billed(
            supplier, "A-1", await kitchen.Brought(supplier, new(kitchen.Cheese, 2_000)), kitchen.Cheese, 4_000, 36);
        var id = await api.Added(
            """
            Supplier,DocumentNumber,Currency,ProductNumber,ProductDescription,PackingSize,QtyShip,UnitPrice,ExtendedPrice
            Hillside Foods Ltd,C-1,EUR,4410,CHEDDAR,2 KG,-1,15.00,-15.00
            """u8.ToArray());
        await using var owner = await Tab.SignIn(kitchen, $"/invoices/drafts/{id}");

        await owner.Fill("1 EUR in USD", "1.2");
        await owner.Press("Use this rate");
        await Expect(owner.Field("Credit for Cheese")).ToHaveValueAsync("18.00");
        await owner.Page.ReloadAsync();
        await owner.Sees("At 1 EUR = 1.2 USD");
        await Expect(owner.Field("Credit for Cheese")).ToHaveValueAsync("18.00");
        await owner.Press("Change the rate");
        await owner.Fill("1 EUR in USD", "1.1");
        await owner.Press("Use this rate");
        await Expect(owner.Field("Credit for Cheese")).ToHaveValueAsync("16.50");
        await owner.Check("draft-credit-note");
        await owner.Press("Enter credit note");

        await owner.Sees("Credit note C-1");
        await owner.Sees("Original");
        Assert.Empty(await kitchen.ClaimsOwed());
    }

    [Fact]
    public async Task A_credit_note_asks_about_each_unmatched_line_and_refunds_its_deposits()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, supplier) = (await kitchen.Api(), await kitchen.AddSupplier("Dairy"));
        await kitchen.AddSupplier("Farm");
        await kitchen.Billed(
            supplier, "A-1", await kitchen.Brought(supplier, new(kitchen.Cheese, 2_000)), kitchen.Cheese, 4_000, 36);
        var id = await api.Added(
            Drafter.Csv("C-1", "4410,CHEESE MILD,2 KG,-1,18.00,-18.00", "9001,CRATE RETURNED,,-2,1.50,-3.00"));
        await using var owner = await Tab.SignIn(kitchen, $"/invoices/drafts/{id}");

        await owner.Choose("Supplier", "Dairy");
        await owner.Sees("2 lines to match");
        await owner.Press("Enter credit note");
        await owner.Sees("2 lines are still to match.");
        await owner.Press("Yes: CHEESE MILD");
        await Expect(owner.Field("Credit for Cheese")).ToHaveValueAsync("18.00");
        await owner.Fill("Credit note number", "C-2");
        await owner.Check("draft-credit-to-match");
        await owner.Press("No stock: CRATE RETURNED");
        await owner.Sees("1 line $21.00", ".running-total");
        await owner.ReloadWithDraftOf("\"3.00\"");
        await Expect(owner.Field("Credit note number")).ToHaveValueAsync("C-2");
        await owner.Sees("1 line $21.00", ".running-total");
        await owner.Press("Enter credit note");
        await owner.Sees("Other costs $3.00 Total $21.00");
        Assert.Empty(await kitchen.ClaimsOwed());

        var deposits = await api.Added(Drafter.Csv("C-3", "9001,CRATE RETURNED,,-4,1.50,-6.00"));
        await owner.Visit($"/invoices/drafts/{deposits}");
        await owner.Sees("0 lines $6.00", ".running-total");
        await owner.Press("Enter credit note");
        await owner.Sees("Other costs $6.00 Total $6.00");
        await owner.Press("Reverse");
        await owner.Finish("Reverse");
        await owner.Sees("none of it is in the books");
    }

    private static byte[] Pdf(string number) => new PlainPdf(
        PlainPdf.Text(50, 780, "Harbour Foods Ltd", size: 16)
        + PlainPdf.Row(750, $"Invoice No: {number}")
        + PlainPdf.Row(690, "Code", "Description", "Qty", "Price", "Amount")
        + PlainPdf.Row(670, "4410", "Cheese mild 6x2 KG", "2", "36.50", "73.00")
        + PlainPdf.Row(655, "5520", "Cebolla", "2", "1.00", "2.00")
        + PlainPdf.Row(640, "9001", "Crate hire", "2", "1.50", "3.00")
        + PlainPdf.Row(610, "", "", "", "Subtotal", "78.00")
        + PlainPdf.Row(595, "", "", "", "Tax", "7.80")
        + PlainPdf.Row(580, "", "", "", "Total", "85.80")).ToBytes();

    private static async Task Give(Tab tab, string label, params byte[][] files)
    {
        await Expect(tab.Field(label)).ToBeEnabledAsync();
        await tab.Field(label).SetInputFilesAsync(
            files.Select(
                (file, i) => new FilePayload { Name = $"scan-{i}", MimeType = "application/octet-stream", Buffer = file }));
    }
}

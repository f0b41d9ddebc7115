using System.Text;
using Foodi.Data.Drafts;
using Foodi.Domain.Buying;
using Foodi.Domain.Drafts;
using Foodi.Tests.Reading.Files;
using Microsoft.EntityFrameworkCore;
using static Foodi.Tests.Drafts.Drafter;

namespace Foodi.Tests.Drafts;

public sealed class InvoiceDraftApiTests
{
    [Theory]
    [InlineData(6, 201)]
    [InlineData(0, 422)]
    [InlineData(-6, 422)]
    public async Task A_credit_note_needs_no_lines_if_it_refunds_other_costs(decimal otherCosts, int status)
    {
        await using var kitchen = await Kitchen.Open();
        var (api, supplier) = (await kitchen.Api(), await kitchen.AddSupplier("Dairy"));

        var answer = await api.Post("credit-notes", new { supplier_id = supplier, number = "C-1", other_costs = otherCosts });

        Assert.Equal(status, answer.Status);
        Assert.Equal(
            status == 201 ? [6] : [],
            (await api.Get("credit-notes")).Data.AsArray().Select(note => (decimal)note!["total"]!));
    }

    private const string Cheddar = "4410,CHEDDAR MILD,6x2 KG,2,31.40,62.80";
    private const string Onions = "5520,ONIONS BROWN,10 KG,1,12.00,12.00";

    [Theory, EveryDatabase]
    public async Task A_draft_is_entered_once_teaches_its_matches_and_is_ready_again_after_a_reversal(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (api, supplier) = (await kitchen.Api(), await kitchen.AddSupplier("Our dairy"));
        var first = await api.Read(Csv("A-1", Cheddar, Onions));
        var id = (int)first["id"]!;

        Assert.Equal(
            ("ready", "invoice", "A-1", null),
            ($"{first["status"]}", $"{first["kind"]}", $"{first["number"]}", (int?)first["supplier_id"]));
        Assert.Equal([null, null], first.Items());
        Assert.Equal(5_000, await kitchen.Level(kitchen.Cheese));
        Assert.Equal(
            ["lines[0].draft_line"],
            (await api.Enter(first, supplier, (kitchen.Cheese, 24_000, 62.80m, 2))).FaultyFields);

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => api.Enter(first, supplier, (kitchen.Cheese, 24_000, 62.80m, 0))));
        var invoice = (int)Assert.Single(answers, answer => answer.Status == 201).Data["id"]!;
        Assert.Equal(2, answers.Count(answer => answer.Code == "already_entered"));
        Assert.Equal(29_000, await kitchen.Level(kitchen.Cheese));
        Assert.Equal(
            ("entered", invoice), ($"{(await api.Draft(id))["status"]}", (int)(await api.Draft(id))["invoice_id"]!));
        Assert.Equal("already_entered", (await api.Send(HttpMethod.Delete, $"invoice-drafts/{id}")).Code);

        var second = await api.Read(
            Csv("A-2", Onions, "4410,CHEDDAR MILD NEW,6x2 KG,3,31.40,94.20", "4410,CHEDDAR MILD,4x2 KG,1,22.00,22.00"));
        var lines = await kitchen.Get<DraftQueries>().Lines(kitchen.Manager, (int)second["id"]!, supplier);
        Assert.Equal(supplier, (int?)second["supplier_id"]);
        Assert.Equal([null, kitchen.Cheese, kitchen.Cheese], second.Items());
        Assert.Equal([null, 36, null], lines.Select(line => line.Match.Amount?.In(Unit.Kilogram)));
        Assert.Equal(kitchen.Onion, lines[0].SuggestedId);

        await api.Post($"invoices/{invoice}/reverse");
        Assert.Equal(("ready", null), ($"{(await api.Draft(id))["status"]}", (int?)(await api.Draft(id))["supplier_id"]));
        Assert.Equal(200, (await api.Send(HttpMethod.Delete, $"invoice-drafts/{id}")).Status);
        Assert.Equal(404, (await api.Get($"invoice-drafts/{id}/file")).Status);
        Assert.Equal(1, await kitchen.Get<Database>().Read(all => all.Set<OriginalFile>().CountAsync()));
    }

    [Theory, EveryDatabase]
    public async Task The_same_file_at_once_is_one_original_with_a_draft_for_each_of_its_documents(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var api = await kitchen.Api();
        byte[] file = [.. Csv("A-1", Cheddar), .. Encoding.UTF8.GetBytes($"Hillside Foods Ltd,A-2,{Onions}\n")];

        var id = Assert.Single((await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => api.Added(file)))).Distinct());
        await api.WhenRead(id);

        Assert.Equal(["A-2", "A-1"], (await api.Get("invoice-drafts?status=ready")).Each("number"));
        Assert.Equal(["A-2"], (await api.Get("invoice-drafts?search=a-2")).Each("number"));
        Assert.Equal("A-1", $"{(await api.Upload(file, "key")).Data["number"]}");
        Assert.Equal((await api.Upload(file)).Text, (await api.Upload(file, "key")).Text);
        await api.Send(HttpMethod.Delete, $"invoice-drafts/{id}");
        Assert.Equal(Encoding.UTF8.GetString(file), (await api.Get($"invoice-drafts/{await api.Added(file)}/file")).Text);
    }

    [Fact]
    public async Task A_supplier_items_code_is_a_match_and_its_pack_holds_unless_the_line_seems_to_count_otherwise()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, supplier) = (await kitchen.Api(), await kitchen.AddSupplier("Hillside Foods"));
        var offer = new OfferFields(supplier, 2_000, 31.40m, Count: 6) { Code = "4410" };
        _ = (await kitchen.Get<SaveOffer>().Run(kitchen.Manager, kitchen.Cheese, id: null, offer)).Value;

        var draft = await api.Read(Csv(
            "A-1",
            Cheddar,
            "4410,CHEDDAR,,1,31.40,31.40",
            "4410,CHEDDAR,4x2 KG,1,22.00,22.00",
            "4410,CHEDDAR,,12,2.60,31.20",
            "4410,CHEDDAR,,1.5,30.00,45.00"));

        var lines = await kitchen.Get<DraftQueries>().Lines(kitchen.Manager, (int)draft["id"]!, supplier);
        Assert.All(draft.Items(), item => Assert.Equal(kitchen.Cheese, item));
        Assert.Equal([24, 12, null, null, null], lines.Select(line => line.Match.Amount?.In(Unit.Kilogram)));
    }

    [Fact]
    public async Task A_credit_note_keeps_its_draft_and_teaches_its_matches()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, supplier) = (await kitchen.Api(), await kitchen.AddSupplier("Hillside"));
        var receipt = await kitchen.Brought(supplier, new(kitchen.Cheese, 12_000));
        await kitchen.Billed(supplier, "A-1", receipt, kitchen.Cheese, 24_000, 62.80m);
        var id = (int)(await api.Read(Csv("C-1", "4410,CHEDDAR MILD,6x2 KG,-1,31.40,-31.40")))["id"]!;

        var lines =
            new[] { new { inventory_item_id = kitchen.Cheese, quantity = 12_000, total = 31.40m, draft_line = 0 } };
        var note = (int)(
            await api.Post(
                "credit-notes", new { supplier_id = supplier, number = "C-1", draft_id = id, lines })).Data["id"]!;

        var draft = await api.Draft(id);
        Assert.Equal(
            ("entered", "credit_note", note), ($"{draft["status"]}", $"{draft["kind"]}", (int)draft["credit_note_id"]!));
        Assert.Equal([kitchen.Cheese], draft.Items());
        await api.Post($"credit-notes/{note}/reverse");
        Assert.Equal("ready", $"{(await api.Draft(id))["status"]}");
    }

    [Fact]
    public async Task An_original_is_for_its_own_managers_and_never_a_page()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, rival) = (await kitchen.Api(), await kitchen.OpenRival());
        var markup = await api.Read("<html><script>document.title = 1</script></html>"u8.ToArray());
        var pdf = (int)(await api.Read(new PlainPdf(PlainPdf.Invoice).ToBytes()))["id"]!;
        var others = new ApiClient(kitchen.Address, await rival.Token());
        Assert.Equal("unreadable", $"{markup["status"]}");
        Assert.Equal(404, (await others.Get($"invoice-drafts/{pdf}/file")).Status);
        Assert.Equal(
            ["draft_id"],
            (await others.Enter(markup, await rival.AddSupplier("Theirs"), (rival.Cheese, 1, 1, null))).FaultyFields);
        Assert.Equal("application/pdf", (await api.Get($"invoice-drafts/{pdf}/file")).MediaType);

        using FormClient owner = new(kitchen.Address), keeper = new(kitchen.Address);
        var page = $"/downloads/invoice-drafts/{pdf}/pages/0";
        Assert.Equal("/sign-in", await keeper.Landing(page));
        await owner.SignIn("owner@example.com", Kitchen.Password);
        await keeper.SignIn((await kitchen.AddUser(Role.Stockkeeper)).Email, Kitchen.Password);
        Assert.Equal("/problem/403", await keeper.Landing(page));
        Assert.Equal("/problem/403", await keeper.Landing($"/downloads/invoice-drafts/{pdf}/file"));

        using var picture = await owner.Get(page);
        using var file = await owner.Get($"/downloads/invoice-drafts/{markup["id"]}/file");
        Assert.Equal("image/jpeg", picture.Content.Headers.ContentType?.MediaType);
        Assert.Equal("attachment", file.Content.Headers.ContentDisposition?.DispositionType);
        Assert.Equal(["nosniff"], file.Headers.GetValues("X-Content-Type-Options"));
        Assert.Equal(
            ["default-src 'none'; frame-ancestors 'none'; sandbox"], file.Headers.GetValues("Content-Security-Policy"));
    }

    [Fact]
    public async Task An_empty_file_a_large_one_and_one_too_many_are_refused()
    {
        await using var kitchen = await Kitchen.Open();
        var api = await kitchen.Api();

        Assert.Equal(["file"], (await api.Upload([])).FaultyFields);
        Assert.Equal(
            "file_too_large",
            (await kitchen.Get<AddDraft>().Run(kitchen.Manager, new([new byte[(20 << 20) + 1]]))).Refusal?.Code);
        await Task.WhenAll(Enumerable.Range(0, InvoiceDraft.MaxWaiting)
            .Select(i => kitchen.Get<AddDraft>().Run(kitchen.Manager, new([[0, 0, (byte)i]]))));
        Assert.Equal("too_many_drafts", (await api.Upload([0, 1])).Code);
        Assert.Equal(201, (await api.Upload([0, 0, 7])).Status);
    }

    [Fact]
    public async Task The_demos_draft_adds_up_and_has_two_lines_to_match()
    {
        await using var kitchen = await Kitchen.Demo();
        var (manager, drafts) = (Caller.Foodi(merchantId: 2), kitchen.Get<DraftQueries>());

        await Eventually.True(async () => (await drafts.Find(manager, 1))!.Status != DraftStatus.Reading);

        var draft = (await drafts.Find(manager, 1))!;
        Assert.Equal(
            ("Valley Dairy", "V-20931", true), (draft.Supplier?.Name, draft.Paper?.Number, draft.Paper?.AddsUp()));
        Assert.Equal([false, false, false, false, true, true], draft.Matches.Select(match => match.IsOpen()));
    }
}

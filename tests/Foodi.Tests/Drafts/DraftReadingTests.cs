using System.Collections.Concurrent;
using System.Text;
using Foodi.Data.Drafts;
using Foodi.Domain.Drafts;
using Foodi.Domain.Reading;
using Foodi.Tests.Reading.Files;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Tests.Drafts;

/// <summary>What happens around the reader, which is here one that the test holds up or breaks.</summary>
public sealed class DraftReadingTests
{
    [Theory, EveryDatabase]
    public async Task Merchants_take_turns_and_a_second_node_reads_nothing_twice(Db db)
    {
        var reader = new StagedReader();
        await using var kitchen = await Open(reader, db);
        var rival = await kitchen.OpenRival();
        await Add(kitchen, "a1");
        await Eventually.True(() => reader.Begun.Count == 1);
        var (second, last) = (await Add(kitchen, "a2"), await Add(kitchen, "a3"));
        await Add(rival, "b1");

        // It takes the next that is free, and is then held up as well.
        var otherNode = ActivatorUtilities.CreateInstance<ReadDrafts>(kitchen.Services).AllDue(CancellationToken.None);
        await Eventually.True(() => reader.Begun.Count == 2);
        reader.Gate.Release();
        await Eventually.True(() => reader.Begun.Count == 3);
        reader.Gate.Release(3);
        await otherNode;

        Assert.Equal(
            ("a2", "a3"), ((await Read(kitchen, second)).Paper?.Number, (await Read(kitchen, last)).Paper?.Number));
        Assert.Equal(["a1", "a2", "b1", "a3"], reader.Begun);
    }

    [Fact]
    public async Task A_restart_loses_no_draft_and_one_that_is_deleted_meanwhile_stays_deleted()
    {
        var reader = new StagedReader();
        await using var kitchen = await Open(reader);
        var (deleted, kept) = (await Add(kitchen, "a1"), await Add(kitchen, "a2"));
        await Eventually.True(() => reader.Begun.Count == 1);
        Assert.False((await kitchen.Get<DeleteDraft>().Run(kitchen.Manager, deleted)).IsRefused);
        reader.Gate.Release();
        await Eventually.True(() => reader.Begun.Count == 2);

        await kitchen.Restart();
        reader.Gate.Release();

        Assert.Equal("a2", (await Read(kitchen, kept)).Paper?.Number);
        Assert.Equal(1, (await kitchen.Get<DraftQueries>().Waiting(kitchen.Manager, new())).Total);
    }

    [Fact]
    public async Task A_file_that_fails_three_times_becomes_unreadable()
    {
        var reader = new StagedReader();
        reader.Gate.Release(10);
        await using var kitchen = await Open(reader);
        var id = await Add(kitchen, StagedReader.Breaks);

        await Eventually.True(async () =>
        {
            kitchen.Clock.Advance(TimeSpan.FromSeconds(11));
            await kitchen.Get<ReadDrafts>().AllDue(CancellationToken.None);
            return (await kitchen.Get<DraftQueries>().Find(kitchen.Manager, id))!.Status == DraftStatus.Unreadable;
        });

        Assert.Equal(3, reader.Begun.Count);
        Assert.StartsWith("Foodi tried 3 times", (await Read(kitchen, id)).Problem);
    }

    [Fact]
    public async Task The_files_of_a_form_are_the_pages_of_one_draft()
    {
        var reader = new StagedReader();
        reader.Gate.Release();
        await using var kitchen = await Open(reader);
        var api = await kitchen.Api();
        using var form = new MultipartFormDataContent
        {
            { new StringContent("front"), "page", "1.jpg" },
            { new StringContent("back"), "page", "2.jpg" },
        };

        var draft = await api.WhenRead((int)(await api.Post("invoice-drafts", form)).Data["id"]!);

        Assert.Equal(("frontback", 2), ($"{draft["number"]}", (int)draft["files"]!));
        Assert.Equal("back", (await api.Get($"invoice-drafts/{draft["id"]}/file?part=1")).Text);
    }

    [Fact]
    public async Task The_restaurants_own_tax_number_and_a_sender_who_forwards_identify_nobody()
    {
        var reader = new StagedReader();
        reader.Gate.Release(20);
        await using var kitchen = await Open(reader);
        var (api, dairy, farm) =
            (await kitchen.Api(), await kitchen.AddSupplier("Dairy"), await kitchen.AddSupplier("Farm"));

        await Enter(await Add(kitchen, "1 DE111 OWN", "chef@example.com"), dairy);
        Assert.Equal(
            [dairy, null, null],
            [await Whose("2 de-111"), await Whose("3 OWN"), await Whose("4 DE222 OWN", "chef@example.com")]);
        await Enter(await Add(kitchen, "5 DE222 OWN", "chef@example.com"), farm);

        Assert.Equal([dairy, farm, null], [await Whose("6 OWN DE111"), await Whose("7 DE222 OWN"), await Whose("8 OWN")]);
        Assert.Equal([null, farm], [await Whose("9", "chef@example.com"), await Whose("10", "FARM@example.com")]);

        async Task Enter(int id, int supplier) =>
            Assert.Equal(201, (await api.Enter(await api.WhenRead(id), supplier, (kitchen.Cheese, 1, 1, null))).Status);

        async Task<int?> Whose(string text, string? sender = null) =>
            (await Read(kitchen, await Add(kitchen, text, sender))).Supplier?.Id;
    }

    [Fact]
    public async Task A_second_suppliers_first_paper_is_not_the_firsts_by_the_buyers_tax_number_or_who_forwarded_it()
    {
        await using var kitchen = await Kitchen.Open();
        var (api, dairy) = (await kitchen.Api(), await kitchen.AddSupplier("Dairy"));
        var first = await api.WhenRead(await Forward("Valley Creamery Ltd"));
        Assert.Equal(201, (await api.Enter(first, dairy, (kitchen.Cheese, 1, 1, null))).Status);

        Assert.Null((await api.WhenRead(await Forward("Hilltop Farm Ltd")))["supplier_id"]);
        Assert.Equal(dairy, (int?)(await api.WhenRead(await Forward("Valley Creamery North")))["supplier_id"]);

        async Task<int> Forward(string supplier)
        {
            var pdf = new PlainPdf(
                PlainPdf.Text(50, 790, supplier, size: 16)
                + PlainPdf.Text(350, 750, "Lumen Catering")
                + PlainPdf.Text(350, 736, "VAT No: GB123456789")
                + PlainPdf.Row(690, "Code", "Description", "Qty", "Price", "Amount")
                + PlainPdf.Row(670, "4410", "Cheese mild", "2", "36.50", "73.00")
                + PlainPdf.Row(640, "", "", "", "Total", "73.00"));
            var files = new DraftFiles([pdf.ToBytes()], Sender: "chef@example.com");
            return (await kitchen.Services.GetRequiredService<AddDraft>().Run(kitchen.Manager, files)).Value.Draft.Id;
        }
    }

    private static async Task<Kitchen> Open(StagedReader reader, Db db = Db.Sqlite)
    {
        var kitchen = await Kitchen.Open(db);
        kitchen.Adjust = services => services.AddSingleton<IPaperReader>(reader);
        await kitchen.Restart();
        return kitchen;
    }

    private static async Task<int> Add(Restaurant restaurant, string text, string? sender = null) =>
        (await restaurant.Get<AddDraft>().Run(restaurant.Manager, new([Encoding.UTF8.GetBytes(text)], Sender: sender))).Value.Draft.Id;

    private static async Task<DraftSummary> Read(Kitchen kitchen, int id)
    {
        var drafts = kitchen.Get<DraftQueries>();
        await Eventually.True(async () => (await drafts.Find(kitchen.Manager, id))!.Status != DraftStatus.Reading);
        return (await drafts.Find(kitchen.Manager, id))!;
    }

    /// <summary>Takes a file's first word for its number, and the others for its tax numbers.</summary>
    private sealed class StagedReader : IPaperReader
    {
        public const string Breaks = "breaks";

        public SemaphoreSlim Gate { get; } = new(0);

        public ConcurrentQueue<string> Begun { get; } = [];

        public async Task<ReadDocument> Read(IReadOnlyList<byte[]> files, ReadingHints hints, CancellationToken stop)
        {
            var words = string.Concat(files.Select(file => Encoding.UTF8.GetString(file))).Split(' ');
            Begun.Enqueue(words[0]);
            await Gate.WaitAsync(stop);
            return words[0] == Breaks
                ? throw new InvalidOperationException("The reader broke.")
                : new([new(PaperKind.Invoice, [], []) { Number = words[0], TaxNumbers = words[1..] }], [], null);
        }
    }
}

using System.Diagnostics;
using Foodi.Tests.Reading.Files;
using Foodi.Tests.Reading.Layout.Drawing;

namespace Foodi.Benchmarks;

/// <summary>Reads a page of 30 lines as a PDF and as a photograph, from its upload until its draft is ready.</summary>
internal sealed class ReadingInvoices(Bench bench)
{
    private static readonly string[] NativeLibraries = ["onnxruntime", "pdfium", "libSkiaSharp"];

    private int turn;

    public async Task Run(Db db)
    {
        await using var site = await bench.Open(db);
        using var server = Process.GetProcessById(site.Nodes[0].Id);
        var dish = site.Tills(1)[0].Dish;
        await bench.WarmUp(site.Tills(4));
        var (before, peak) = (Memory(), 0.0);

        // The first file waits for a reader to start, as does any after a minute with none.
        var first = await Read(site.Api, Pdf());
        var time = await Ratio.MedianOfThree(() => Read(site.Api, Pdf()), () => Read(site.Api, Photograph()));
        var order = await Ratio.MedianOfThree(
            () => OrderTimeDuring(Read(site.Api, Photograph(), askEvery: 500)),
            () => OrderTimeDuring(Task.Delay(TimeSpan.FromSeconds(bench.Sized(5)))));

        bench.AtMost("A further page of text, times a photographed one", time.Value, 0.1, time.Describe(" s"));
        Bench.Note("The first page of text, which starts the reader", $"{first:0.00} s, or {first / time.Against:0.00} times");
        bench.AtMost("An order while a photo is read, times its usual", order.Value, 2, order.Describe(" ms"));
        bench.AtMost("The server's own memory grows by, MB", peak - before, 100);
        bench.AtMost(
            "Native readers that the server has loaded",
            server.Modules.Cast<ProcessModule>().Count(module => NativeLibraries.Any(module.ModuleName.Contains)),
            0);
        await site.Check();

        async Task<double> OrderTimeDuring(Task work)
        {
            List<double> times = [];
            do
            {
                times.Add(1000 * await Timings.Seconds(async () => _ = (await site.Api.Order(dish)).Data));
                peak = Math.Max(peak, Memory());
            }
            while (await Task.WhenAny(work, Task.Delay(50)) != work);

            await work;
            return new Timings(times).Median;
        }

        double Memory()
        {
            server.Refresh();
            return server.WorkingSet64 / 1e6;
        }
    }

    /// <param name="askEvery">In milliseconds. Asking often times the reading well, but is a load of its own.</param>
    /// <returns>The seconds that it took.</returns>
    private static Task<double> Read(ApiClient api, byte[] file, int askEvery = 20) => Timings.Seconds(async () =>
    {
        var draft = (await api.Post("invoice-drafts", new ByteArrayContent(file))).Data;
        while ((string?)draft["status"] == "reading")
        {
            await Task.Delay(askEvery);
            draft = (await api.Get($"invoice-drafts/{draft["id"]}")).Data;
        }

        if ((bool?)draft["adds_up"] != true)
        {
            throw new InvalidOperationException($"The invoice does not add up: {draft}");
        }
    });

    private byte[] Photograph() => Camera.Photograph(Pdf(), new Random(1)).Single();

    // Each has a number of its own, because the same file twice is one draft.
    private byte[] Pdf()
    {
        var lines = Enumerable.Range(1, 30).Select(n => PlainPdf.Row(
            720 - (n * 18),
            [$"{4400 + n}", "Garden peas frozen 6 x 2 kg", $"{n + 1}", "2.50", $"{2.5m * (n + 1):0.00}"]));
        return new PlainPdf(
            PlainPdf.Text(50, 790, "Harbour Foods Ltd", size: 16)
            + PlainPdf.Row(760, $"Invoice No: {70_000 + ++turn}")
            + PlainPdf.Row(720, "Code", "Description", "Qty", "Price", "Amount")
            + string.Concat(lines)
            + PlainPdf.Row(140, "", "", "", "Total", "1,237.50")).ToBytes();
    }
}

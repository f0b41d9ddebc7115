using System.Buffers.Binary;
using System.Diagnostics;
using Foodi.Domain.Reading;
using Foodi.Web.Reading.Files;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using NetArchTest.Rules;
using SkiaSharp;
using static Foodi.Tests.Reading.Files.PlainPdf;

namespace Foodi.Tests.Reading.Files;

/// <summary>PDFs and pictures, through the child process.</summary>
public sealed class ReaderProcessTests
{
    private static readonly byte[] Pdf = new PlainPdf(Invoice).ToBytes();

    [Fact]
    public async Task A_server_reads_a_pdf_into_lines_and_a_picture()
    {
        await using var kitchen = await Kitchen.Empty();

        var read = await kitchen.Services.GetRequiredService<IPaperReader>().Read([Pdf], Reader.Hints, default);

        var paper = Assert.Single(read.Papers);
        Assert.Equal([62.80m, 36.20m, 14.50m], paper.Lines.Select(line => line.Total));
        Assert.Equal((842 - 673) / 842.0, (paper.Lines[0].Spot!.Box.Top + paper.Lines[0].Spot!.Box.Bottom) / 2, 0.01);
        Assert.InRange(Assert.Single(read.Pages).Jpeg.Length, 10_000, 200_000);
    }

    [Fact]
    public async Task Several_photos_are_the_pages_of_one_document()
    {
        var first = new PlainPdf(Invoice[..Invoice.IndexOf(Text(50, 634, "5123"), StringComparison.Ordinal)]);
        var second = new PlainPdf(Row(690, "Code", "Description", "Qty", "Price", "Amount")
            + Invoice[Invoice.IndexOf(Text(50, 634, "5123"), StringComparison.Ordinal)..]);

        var paper = await Reader.Read(first.Photograph(2), second.Photograph(-3, format: SKEncodedImageFormat.Webp)).Paper();

        Assert.Equal([(62.80m, 0), (36.20m, 0), (14.50m, 1)], paper.Lines.Select(line => (line.Total, line.Spot!.Page)));
    }

    [Fact]
    public async Task A_pdf_that_only_its_owner_has_a_password_for_is_read() =>
        Assert.Equal(3, (await Reader.Read(new PlainPdf(Invoice) { Password = "" }.ToBytes()).Paper()).Lines.Count);

    [Fact]
    public async Task A_pdf_that_needs_a_password_says_so() => Assert.Contains(
        "needs a password",
        await Reader.Read(new PlainPdf(Invoice) { Password = "secret" }.ToBytes()).Problem());

    [Fact]
    public async Task A_blank_photo_says_so_and_keeps_its_picture()
    {
        var read = await Reader.Read(new PlainPdf("").Photograph(3));

        Assert.Contains("No text", read.Problem);
        Assert.Single(read.Pages);
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("\0\0\0\u0018ftypheic\0\0\0\0", "HEIC")]
    [InlineData("II*\0\b\0\0\0", "TIFF")]
    [InlineData("MZ\u0001\0\0\0", "cannot read this kind")]
    [InlineData("{\"total\": 5}", "cannot read this kind")]
    [InlineData("Dear customer, thank you.", "not a table")]
    [InlineData("%PDF-1.4 and no more", "damaged")]
    public async Task A_file_that_cannot_be_read_says_why(string file, string cause) =>
        Assert.Contains(cause, await Reader.Read(file).Problem());

    [Fact]
    public async Task A_picture_that_was_cut_short_is_damaged() =>
        Assert.Contains("damaged", await Reader.Read(new PlainPdf(Invoice).Photograph()[..9000]).Problem());

    [Fact]
    public async Task Each_limit_is_named()
    {
        var jpeg = new PlainPdf("").Photograph();
        var size = jpeg.AsSpan().IndexOf<byte>([0xFF, 0xC0]) + 5;
        BinaryPrimitives.WriteInt32BigEndian(jpeg.AsSpan(size), (7072 << 16) | 7072);

        Assert.Contains("over 50 megapixels", await Reader.Read(jpeg).Problem());
        Assert.Contains("over 20 MB", await Reader.Read((byte[])[.. Pdf, .. new byte[IPaperReader.MaxBytes]]).Problem());
        Assert.Contains("over 50 pages", await Reader.Read([.. Enumerable.Repeat(jpeg, 51)]).Problem());
        Assert.Contains("over 50 pages", await Reader.Read(new PlainPdf([.. Enumerable.Repeat("", 51)]).ToBytes()).Problem());
        Assert.Contains("one by one", await Reader.Read(Pdf, [.. "<Invoice/>"u8]).Problem());
    }

    [Fact]
    public async Task A_reader_that_outgrows_its_memory_is_stopped() => Assert.Equal(
        ReaderProcess.TooLarge,
        await Reader.Read(new ReaderOptions { MaxMemory = 120 << 20 }, new PlainPdf(Invoice).Photograph()).Problem());

    [Theory]
    [InlineData("kill -9 $$", ReaderProcess.Failed)]
    [InlineData("echo nonsense; exec sleep 600", ReaderProcess.Failed)]
    [InlineData("while :; do :; done", ReaderProcess.TooSlow)]
    public async Task A_reader_that_crashes_or_spins_costs_one_document(string script, string problem) => Assert.Equal(
        problem,
        await Reader.Read(Shell(script) with { MaxProcessorTime = TimeSpan.FromSeconds(0.1) }, Pdf).Problem());

    [Fact]
    public async Task A_reader_that_never_takes_its_file_is_stopped() => Assert.Equal(
        ReaderProcess.TooSlow,
        await Reader.Read(
            Shell("exec sleep 600") with { MaxWait = TimeSpan.FromSeconds(0.2) },
            (byte[])[.. Pdf, .. new byte[1 << 20]]).Problem());

    [Fact]
    public async Task Readers_run_one_at_a_time_at_low_priority_and_a_stop_ends_them()
    {
        var started = Path.GetTempFileName();
        var options = Shell($"head -c 1 >/dev/null; echo $$ >>'{started}'; exec sleep 600");
        await using var child = new ReaderProcess(options, NullLogger<ReaderProcess>.Instance);
        using CancellationTokenSource first = new(), second = new();

        var reads = new[] { first, second }.Select(stop => child.Read([Pdf], Reader.Hints, stop.Token)).ToList();
        await Eventually.True(() => File.ReadAllLines(started).Length > 0);
        using var reader = Process.GetProcessById(int.Parse(Assert.Single(File.ReadAllLines(started)), provider: null));
        Assert.Equal(ProcessPriorityClass.BelowNormal, reader.PriorityClass);
        await first.CancelAsync();
        await Eventually.True(() => File.ReadAllLines(started).Length == 2);

        Assert.True(reader.HasExited);
        await second.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(reads));
        File.Delete(started);
    }

    [Fact]
    public async Task A_reader_takes_the_next_document_too_and_its_death_meanwhile_costs_none()
    {
        await using var readers = new Readers(new ReaderOptions());

        await readers.Read(Pdf).Paper();
        Assert.Contains("damaged", await readers.Read([.. "%PDF-1.4 and no more"u8]).Problem());
        await readers.Read(Pdf).Paper();
        using var first = Process.GetProcessById(Assert.Single(readers.Started));
        first.Kill();

        Assert.Equal(3, (await readers.Read(Pdf).Paper()).Lines.Count);
        Assert.Equal(2, readers.Started.Count);
    }

    [Theory]
    [InlineData(0.1, 500)]
    [InlineData(3600, 1)]
    public async Task A_reader_that_is_idle_or_holds_much_memory_ends(double idleSeconds, int megabytes)
    {
        await using var readers = new Readers(
            new ReaderOptions { MaxIdle = TimeSpan.FromSeconds(idleSeconds), MaxIdleMemory = megabytes << 20 });

        await readers.Read(Pdf).Paper();

        await Eventually.True(() => Process.GetProcesses().All(process => process.Id != readers.Started.Single()));
    }

    [Fact]
    public async Task A_reader_ends_when_its_server_does()
    {
        var command = new ReaderOptions().Command;
        using var reader = Process.Start(new ProcessStartInfo(command[0], command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

        using (var pipe = new BinaryWriter(reader.StandardInput.BaseStream))
        {
            ReaderPipe.WriteRequest(pipe, [new PlainPdf(Invoice).Photograph()], Reader.Hints);
        }

        Assert.Empty(await reader.StandardOutput.ReadToEndAsync());
    }

    [Fact]
    public void Only_the_readers_own_command_reaches_the_native_libraries()
    {
        const string Pages = "Foodi.Web.Reading.Pages";
        var web = Types.InAssembly(typeof(ReaderCommand).Assembly);

        Assert.Equal([nameof(PrintedFiles)], UsersOf(Pages, "SkiaSharp", "PDFtoImage", "RapidOcrNet", "Microsoft.ML"));
        Assert.Equal([nameof(ReaderCommand)], UsersOf(typeof(PrintedFiles).FullName!).Except([nameof(PrintedFiles)]));

        IEnumerable<string> UsersOf(params string[] used) =>
            web.That().DoNotResideInNamespace(Pages).And().HaveDependencyOnAny(used).GetTypes().Select(type => type.Name);
    }

    private static ReaderOptions Shell(string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "A shell stands in for a reader that misbehaves.");
        return new ReaderOptions { Command = ["/bin/sh", "-c", script] };
    }

    /// <summary>Real readers, each of which notes its process id.</summary>
    private sealed class Readers : IAsyncDisposable
    {
        private readonly string started = Path.GetTempFileName();
        private readonly ReaderProcess process;

        public Readers(ReaderOptions options) => process = new(
            options with
            {
                Command = [.. Shell($"echo $$ >>'{started}'; exec \"$@\"").Command, "sh", .. options.Command],
                HasNormalPriority = true,
            },
            NullLogger<ReaderProcess>.Instance);

        public List<int> Started => [.. File.ReadAllLines(started).Select(id => int.Parse(id, provider: null))];

        public Task<ReadDocument> Read(byte[] file) => process.Read([file], Reader.Hints, default);

        public async ValueTask DisposeAsync()
        {
            await process.DisposeAsync();
            File.Delete(started);
        }
    }
}

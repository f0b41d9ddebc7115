using System.Text;
using Foodi.Domain.Reading;
using Foodi.Web.Reading.Files;
using Microsoft.Extensions.Logging.Abstractions;

namespace Foodi.Tests.Reading.Files;

/// <summary>The real reader, with no host around it.</summary>
internal static class Reader
{
    public static ReadingHints Hints { get; } = new("US", "Burger Bar", new DateOnly(2026, 4, 1));

    public static Task<ReadDocument> Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static Task<ReadDocument> Read(params byte[][] files) => Read(new ReaderOptions(), files);

    public static async Task<ReadDocument> Read(ReaderOptions options, params byte[][] files)
    {
        await using var child = new ReaderProcess(
            options with { HasNormalPriority = true },
            NullLogger<ReaderProcess>.Instance);
        return await new PaperReader(child).Read(files, Hints, CancellationToken.None);
    }

    public static async Task<ReadPaper> Paper(this Task<ReadDocument> reading)
    {
        var document = await reading;
        Assert.Null(document.Problem);
        return Assert.Single(document.Papers);
    }

    public static async Task<string> Problem(this Task<ReadDocument> reading)
    {
        var document = await reading;
        Assert.Empty(document.Papers);
        return Assert.IsType<string>(document.Problem);
    }
}

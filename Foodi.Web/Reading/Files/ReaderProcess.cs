using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Files;

/// <summary>Reads each document in a child process, one at a time, and stops one that takes too much.</summary>
internal sealed partial class ReaderProcess(ReaderOptions options, ILogger<ReaderProcess> log) : IDisposable
{
    public const string TooLarge = "Reading it took too much memory. Split it, or send a smaller copy.";
    public const string TooSlow = "Reading it took too long. Split it, or send a simpler copy.";
    public const string Failed = "The reader failed on this file. If it is damaged, ask the supplier to send it again.";

    /// <summary>The reader opens strangers' files, so it gets none of the server's settings and secrets.</summary>
    private static readonly string[] Inherited =
        ["DOTNET_", "PATH", "HOME", "LD_LIBRARY_PATH", "FONTCONFIG_", "TMP", "TEMP", "SystemRoot", "windir", "ProgramFiles"];

    private readonly SemaphoreSlim turn = new(1);

    public async Task<ReadDocument> Read(IReadOnlyList<byte[]> files, ReadingHints hints, CancellationToken stop)
    {
        await turn.WaitAsync(stop);
        try
        {
            using var reader = Start();

            // A process does not close the pipes that its owner has used.
            await using Stream input = reader.StandardInput.BaseStream,
                output = reader.StandardOutput.BaseStream,
                errors = reader.StandardError.BaseStream;
            return await Converse(reader, files, hints, stop);
        }
        catch (Win32Exception trouble)
        {
            LogFailure(trouble.Message);
            return new ReadDocument([], [], "The reader could not be started. The server's log says why.");
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose() => turn.Dispose();

    private Process Start()
    {
        var start = new ProcessStartInfo(options.Command[0], options.Command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => !IsInherited(name)).ToList())
        {
            start.Environment.Remove(name);
        }

        // A stream that unpacks without end would outgrow the limit between two looks at it.
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{Math.Max(options.MaxMemory / 2, 1 << 28):X}";
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        start.Environment["DOTNET_TieredPGO"] = "0";
        return Process.Start(start)!;

        static bool IsInherited(string name) =>
            Inherited.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
    }

    private async Task<ReadDocument> Converse(
        Process reader,
        IReadOnlyList<byte[]> files,
        ReadingHints hints,
        CancellationToken stop)
    {
        GiveWay(reader);
        var pages = new ConcurrentQueue<PagePicture>();
        var complaints = FirstOf(reader.StandardError);
        var answering = Task.Factory.StartNew(
            () => Ask(reader, files, hints, pages.Enqueue),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        string? excess;
        try
        {
            excess = await Watch(reader, answering, () => pages.Count, stop);
        }
        finally
        {
            reader.Kill();
            await reader.WaitForExitAsync(CancellationToken.None);
            await Task.WhenAll(answering, complaints);
        }

        var answer = await answering ?? new ReaderAnswer([], excess ?? Failed);
        if (answer.Problem is Failed or TooLarge or TooSlow)
        {
            LogFailure($"{answer.Problem} It exited with {reader.ExitCode}. {await complaints}");
        }

        return new ReadDocument(answer.Papers, [.. pages], answer.Problem);
    }

    private static ReaderAnswer? Ask(
        Process reader,
        IReadOnlyList<byte[]> files,
        ReadingHints hints,
        Action<PagePicture> onPage)
    {
        try
        {
            ReaderPipe.WriteRequest(new BinaryWriter(reader.StandardInput.BaseStream), files, hints);
        }
        catch (IOException)
        {
            return null;
        }

        return ReaderPipe.ReadAnswer(new BinaryReader(reader.StandardOutput.BaseStream), onPage);
    }

    /// <returns>The limit that it passed, or null once it has answered or ended.</returns>
    private async Task<string?> Watch(Process reader, Task answering, Func<int> pagesDone, CancellationToken stop)
    {
        var (pages, pageStarted, usedBefore) = (0, Stopwatch.GetTimestamp(), TimeSpan.Zero);
        while (await Task.WhenAny(answering, Task.Delay(50, stop)) != answering)
        {
            stop.ThrowIfCancellationRequested();
            var (memory, used) = UseOf(reader);
            if (pagesDone() > pages)
            {
                (pages, pageStarted, usedBefore) = (pagesDone(), Stopwatch.GetTimestamp(), used);
            }

            if (memory > options.MaxMemory)
            {
                return TooLarge;
            }

            if (used - usedBefore > options.MaxProcessorTime || Stopwatch.GetElapsedTime(pageStarted) > options.MaxWait)
            {
                return TooSlow;
            }
        }

        return null;
    }

    private static (long Memory, TimeSpan ProcessorTime) UseOf(Process reader)
    {
        try
        {
            reader.Refresh();
            return (reader.WorkingSet64, reader.TotalProcessorTime);
        }
        catch (Exception ended) when (ended is InvalidOperationException or Win32Exception)
        {
            return default;
        }
    }

    // When processor time is short the reader waits, and when memory is short Linux ends it before the server.
    private static void GiveWay(Process reader)
    {
        try
        {
            reader.PriorityClass = ProcessPriorityClass.BelowNormal;
            if (OperatingSystem.IsLinux())
            {
                File.WriteAllText($"/proc/{reader.Id}/oom_score_adj", "1000");
            }
        }
        catch (Exception refused) when (refused is InvalidOperationException or Win32Exception or IOException
            or UnauthorizedAccessException)
        {
            // It has ended already, or a sandbox forbids this. It can read all the same.
        }
    }

    // The rest is read too, because a full pipe would block the reader.
    private static async Task<string> FirstOf(StreamReader errors)
    {
        var first = new char[4000];
        var length = await errors.ReadBlockAsync(first);
        await errors.BaseStream.CopyToAsync(Stream.Null);
        return new string(first, 0, length);
    }

    [LoggerMessage(LogLevel.Warning, "A document could not be read. {Cause}")]
    private partial void LogFailure(string cause);
}

using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Files;

/// <summary>One child process, which reads documents in turn and is stopped if one takes too much.</summary>
internal sealed class ReaderChild : IAsyncDisposable
{
    /// <summary>The reader opens strangers' files, so it gets none of the server's settings and secrets.</summary>
    private static readonly string[] Inherited =
        ["DOTNET_", "PATH", "HOME", "LD_LIBRARY_PATH", "FONTCONFIG_", "TMP", "TEMP", "SystemRoot", "windir", "ProgramFiles"];

    private readonly ReaderOptions options;
    private readonly Process reader;
    private readonly Task<string> complaints;

    /// <exception cref="Win32Exception">It could not be started.</exception>
    public ReaderChild(ReaderOptions options)
    {
        this.options = options;
        reader = Start();
        GiveWay();
        complaints = FirstOf(reader.StandardError);
    }

    /// <summary>In bytes.</summary>
    public long Memory => UseOf(reader).Memory;

    public async Task<ReadDocument> Read(IReadOnlyList<byte[]> files, ReadingHints hints, CancellationToken stop)
    {
        var pages = new ConcurrentQueue<PagePicture>();
        var answering = Task.Factory.StartNew(
            () => Ask(files, hints, pages.Enqueue),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        string? excess;
        try
        {
            excess = await Watch(answering, () => pages.Count, stop);
        }
        finally
        {
            if (!answering.IsCompleted)
            {
                await Stop();
                await answering;
            }
        }

        var answer = await answering ?? new ReaderAnswer([], excess ?? ReaderProcess.Failed);
        return new ReadDocument(answer.Papers, [.. pages], answer.Problem);
    }

    /// <returns>How it ended, for the log.</returns>
    public async Task<string> Stop()
    {
        reader.Kill();
        await reader.WaitForExitAsync(CancellationToken.None);
        return $"It exited with {reader.ExitCode}. {await complaints}";
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();

        // A process does not close the pipes that its owner has used.
        await reader.StandardInput.BaseStream.DisposeAsync();
        await reader.StandardOutput.BaseStream.DisposeAsync();
        await reader.StandardError.BaseStream.DisposeAsync();
        reader.Dispose();
    }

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
        return Process.Start(start)!;

        static bool IsInherited(string name) =>
            Inherited.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
    }

    private ReaderAnswer? Ask(IReadOnlyList<byte[]> files, ReadingHints hints, Action<PagePicture> onPage)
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
    private async Task<string?> Watch(Task answering, Func<int> pagesDone, CancellationToken stop)
    {
        var (pages, pageStarted, usedBefore) = (0, Stopwatch.GetTimestamp(), UseOf(reader).ProcessorTime);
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
                return ReaderProcess.TooLarge;
            }

            if (used - usedBefore > options.MaxProcessorTime || Stopwatch.GetElapsedTime(pageStarted) > options.MaxWait)
            {
                return ReaderProcess.TooSlow;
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
    private void GiveWay()
    {
        try
        {
            if (!options.HasNormalPriority)
            {
                reader.PriorityClass = ProcessPriorityClass.BelowNormal;
            }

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
}

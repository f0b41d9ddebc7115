using System.ComponentModel;
using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Files;

/// <summary>
/// Reads documents in a child process, one at a time. Starting one takes longer than reading a page of text, so it waits
/// a little for the next document.
/// </summary>
internal sealed partial class ReaderProcess(ReaderOptions options, ILogger<ReaderProcess> log) : IAsyncDisposable
{
    public const string TooLarge = "Reading it took too much memory. Split it, or send a smaller copy.";
    public const string TooSlow = "Reading it took too long. Split it, or send a simpler copy.";
    public const string Failed = "The reader failed on this file. If it is damaged, ask the supplier to send it again.";

    private readonly SemaphoreSlim turn = new(1);
    private ReaderChild? child;
    private Timer? idle;

    public async Task<ReadDocument> Read(IReadOnlyList<byte[]> files, ReadingHints hints, CancellationToken stop)
    {
        await turn.WaitAsync(stop);
        try
        {
            idle?.Dispose();
            var isUsed = child is not null;
            var document = await ReadOnce(files, hints, stop);

            // An earlier document may have damaged it, or used up its memory.
            return isUsed && document.Problem is Failed or TooLarge ? await ReadOnce(files, hints, stop) : document;
        }
        catch (Win32Exception trouble)
        {
            LogFailure(trouble.Message);
            return new ReadDocument([], [], "The reader could not be started. The server's log says why.");
        }
        finally
        {
            idle = child is { } waiting
                ? new Timer(state => _ = EndIdle(waiting), null, options.MaxIdle, Timeout.InfiniteTimeSpan)
                : null;
            turn.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        idle?.Dispose();
        await EndIdle(child);
    }

    private async Task<ReadDocument> ReadOnce(IReadOnlyList<byte[]> files, ReadingHints hints, CancellationToken stop)
    {
        var (reader, isKept) = (child ??= new ReaderChild(options), false);
        try
        {
            var document = await reader.Read(files, hints, stop);
            if (document.Problem is Failed or TooLarge or TooSlow)
            {
                LogFailure($"{document.Problem} {await reader.Stop()}");
            }
            else
            {
                isKept = reader.Memory <= options.MaxIdleMemory;
            }

            return document;
        }
        finally
        {
            if (!isKept)
            {
                child = null;
                await reader.DisposeAsync();
            }
        }
    }

    private async Task EndIdle(ReaderChild? waiting)
    {
        await turn.WaitAsync();
        try
        {
            if (waiting is not null && waiting == child)
            {
                child = null;
                await waiting.DisposeAsync();
            }
        }
        finally
        {
            turn.Release();
        }
    }

    [LoggerMessage(LogLevel.Warning, "A document could not be read. {Cause}")]
    private partial void LogFailure(string cause);
}

using System.Diagnostics;

namespace Foodi.Web.Screens.Live;

/// <summary>
/// Keeps a costly read from taking the time that orders need. After each, the next one for that merchant waits nine
/// times as long as it took, and serves all who have asked meanwhile. No answer is older than its question.
/// </summary>
internal sealed class PacedReads<T>
{
    private const int PausePerRead = 9;
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(5);

    private readonly Lock gate = new();
    private readonly Dictionary<int, Task> pauses = [];
    private readonly Dictionary<int, Task<T>> waiting = [];

    public Task<T> Next(int merchantId, Func<Task<T>> read)
    {
        lock (gate)
        {
            if (!waiting.TryGetValue(merchantId, out var next))
            {
                var (earlier, paused) =
                    (pauses.GetValueOrDefault(merchantId, Task.CompletedTask), new TaskCompletionSource());
                pauses[merchantId] = paused.Task;
                waiting[merchantId] = next = Task.Run(() => Run(merchantId, read, earlier, paused));
            }

            return next;
        }
    }

    private async Task<T> Run(int merchantId, Func<Task<T>> read, Task earlier, TaskCompletionSource paused)
    {
        await earlier;
        lock (gate)
        {
            waiting.Remove(merchantId);
        }

        var started = Stopwatch.GetTimestamp();
        try
        {
            return await read();
        }
        finally
        {
            var pause = Stopwatch.GetElapsedTime(started) * PausePerRead;
            _ = Task.Delay(pause < LongestPause ? pause : LongestPause)
                .ContinueWith(_ => paused.SetResult(), TaskScheduler.Default);
        }
    }
}

using System.Diagnostics;
using System.Runtime.InteropServices;
using Quartz;

namespace Foodi.Web.Jobs;

/// <summary>Gives memory that is no longer used back to the system.</summary>
internal sealed class TrimJob : IJob
{
    /// <summary>A collection stops the process, so the next one waits this many times as long as it took.</summary>
    private const int RestFactor = 500;

    /// <summary>A process that has allocated less than this since the last collection is left alone.</summary>
    private const long BytesBetweenCollections = 64 << 20;

    // glibc otherwise keeps, for each thread, the most that SQLite and the runtime's compiler ever needed on it.
    // Other C libraries have no such call.
    private static readonly MallocTrim? Trim =
        NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "malloc_trim", out var address)
            ? Marshal.GetDelegateForFunctionPointer<MallocTrim>(address)
            : null;

    private static readonly Lock Collecting = new();
    private static (long Timestamp, long AllocatedBytes) due = (0, BytesBetweenCollections);

    private delegate int MallocTrim(nuint bytesToKeep);

    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        CollectIfDue();
        Trim?.Invoke(0);
        return ValueTask.CompletedTask;
    }

    // Closed pages lie in the oldest generation. Orders add so little to it that the runtime may never collect it.
    private static void CollectIfDue()
    {
        lock (Collecting)
        {
            var (started, allocated) = (Stopwatch.GetTimestamp(), GC.GetTotalAllocatedBytes());
            if (started >= due.Timestamp && allocated >= due.AllocatedBytes)
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                var taken = Stopwatch.GetTimestamp() - started;
                due = (started + (taken * RestFactor), allocated + BytesBetweenCollections);
            }
        }
    }
}

using System.Runtime.InteropServices;
using Quartz;

namespace Foodi.Web.Jobs;

/// <summary>
/// Gives freed native memory back to the system. glibc otherwise keeps, for each thread, the most that SQLite and the
/// runtime's compiler ever needed on it. Other C libraries have no such call, and there this does nothing.
/// </summary>
internal sealed class TrimJob : IJob
{
    private static readonly MallocTrim? Trim =
        NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "malloc_trim", out var address)
            ? Marshal.GetDelegateForFunctionPointer<MallocTrim>(address)
            : null;

    private delegate int MallocTrim(nuint bytesToKeep);

    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        Trim?.Invoke(0);
        return ValueTask.CompletedTask;
    }
}

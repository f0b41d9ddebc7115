using System.Reflection;
using System.Runtime.InteropServices;

namespace Foodi.Web.Reading.Files;

/// <summary>How the reader is started, and when it is stopped.</summary>
internal sealed record ReaderOptions
{
    public IReadOnlyList<string> Command { get; init; } = [.. ThisProgram(), ReaderCommand.Name];

    /// <summary>Otherwise it gives way to all other work on the machine.</summary>
    public bool HasNormalPriority { get; init; }

    /// <summary>A photographed page takes about 700 MB.</summary>
    public long MaxMemory { get; init; } = 1536L * 1024 * 1024;

    /// <summary>For each page. A photographed one takes about five seconds.</summary>
    public TimeSpan MaxProcessorTime { get; init; } = TimeSpan.FromSeconds(90);

    /// <summary>For each page. It is long because the reader gives way to all other work.</summary>
    public TimeSpan MaxWait { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>How long it waits for another document.</summary>
    public TimeSpan MaxIdle { get; init; } = TimeSpan.FromMinutes(1);

    /// <summary>One that still holds more after a document does not wait for another.</summary>
    public long MaxIdleMemory { get; init; } = 500L * 1024 * 1024;

    // Foodi is run by a launcher of its own, as the installed tool is, or by dotnet, or inside another program.
    private static string[] ThisProgram()
    {
        var foodi = typeof(ReaderOptions).Assembly;
        var dotnet = Path.Combine(
            RuntimeEnvironment.GetRuntimeDirectory(),
            "../../..",
            OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        return Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, foodi.Location]
            : Assembly.GetEntryAssembly() == foodi ? [Environment.ProcessPath!]
            : [Path.GetFullPath(dotnet), foodi.Location];
    }
}

using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Foodi.Tests.Rig;

/// <summary>What the tests need from the computer they run on.</summary>
internal static class Machine
{
    // Below the range that the system hands out by itself, so that a port stays free while its server restarts.
    private static int lastPort = Random.Shared.Next(15_000, 28_000);

    public static int FreePort()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref lastPort);
            try
            {
                using var probe = new TcpListener(IPAddress.Loopback, port);
                probe.Start();
                return port;
            }
            catch (SocketException taken) when (taken.SocketErrorCode == SocketError.AddressAlreadyInUse)
            {
                // Someone else's; try the next.
            }
        }
    }

    public static bool IsListening(int port) =>
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Any(listener => listener.Port == port);

    public static string? Find(string program, params IEnumerable<string> alsoIn) =>
        alsoIn
            .Concat(Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator))
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program))
            .FirstOrDefault(File.Exists);

    public static async Task<(int ExitCode, string Output, string Error)> Run(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        using var process = Process.Start(start)!;
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        await using var killLate = deadline.Token.Register(() => process.Kill(entireProcessTree: true));
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, await output, await error);
    }

    public static async Task<string> Must(string program, params IEnumerable<string> arguments)
    {
        var (exitCode, output, error) = await Run(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = Path.GetTempPath() });
        return exitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} exited with {exitCode}: {error}{output}");
    }
}

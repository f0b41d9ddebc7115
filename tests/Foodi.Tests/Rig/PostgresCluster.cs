namespace Foodi.Tests.Rig;

/// <summary>A throwaway PostgreSQL on loopback, from the binaries that are installed.</summary>
internal sealed class PostgresCluster : IAsyncDisposable
{
    private const string DebianFolder = "/usr/lib/postgresql";

    private readonly string folder = Path.Combine(Path.GetTempPath(), $"foodi-pg-{Guid.NewGuid():N}");

    public static string? Binaries { get; } = Path.GetDirectoryName(Machine.Find(
        "initdb",
        Directory.Exists(DebianFolder)
            ? Directory.GetDirectories(DebianFolder).OrderDescending().Select(v => $"{v}/bin")
            : []));

    public int Port { get; } = Machine.FreePort();

    /// <param name="settings">Lines for postgresql.conf.</param>
    public static async Task<PostgresCluster> Create(params string[] settings)
    {
        var cluster = new PostgresCluster();
        await Tool("initdb", "-D", cluster.folder, "-U", "foodi", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
        await File.AppendAllLinesAsync(
            Path.Combine(cluster.folder, "postgresql.conf"),
            [$"port = {cluster.Port}", "listen_addresses = '127.0.0.1'", "unix_socket_directories = ''", .. settings]);
        await cluster.Start();
        return cluster;
    }

    public string ConnectionString(string database = "postgres") =>
        $"Host=127.0.0.1;Port={Port};Username=foodi;Database={database}";

    // With no log file of its own, the server would hold our pipes open for ever.
    public Task Start() => Tool("pg_ctl", "start", "-w", "-D", folder, "-l", Path.Combine(folder, "server.log"));

    /// <summary>Stops as a crash does: no checkpoint, and no goodbye to its clients.</summary>
    public Task Crash() => Tool("pg_ctl", "stop", "-w", "-D", folder, "-m", "immediate");

    public async ValueTask DisposeAsync()
    {
        if (File.Exists(Path.Combine(folder, "postmaster.pid")))
        {
            await Crash();
        }

        Directory.Delete(folder, recursive: true);
    }

    // PostgreSQL refuses to run as root.
    private static Task<string> Tool(string name, params string[] arguments) =>
        Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows()
            ? Machine.Must("runuser", ["-u", "postgres", "--", Path.Combine(Binaries!, name), .. arguments])
            : Machine.Must(Path.Combine(Binaries!, name), arguments);
}

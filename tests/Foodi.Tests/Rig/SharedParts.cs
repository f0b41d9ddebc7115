using System.Globalization;
using Microsoft.Playwright;
using Testcontainers.MsSql;
using Testcontainers.PostgreSql;

[assembly: AssemblyFixture(typeof(Foodi.Tests.Rig.SharedParts))]

namespace Foodi.Tests.Rig;

/// <summary>The database servers and the browser, each started by the first test that needs it.</summary>
public sealed class SharedParts : IAsyncDisposable
{
    private static readonly System.Collections.Concurrent.ConcurrentStack<IAsyncDisposable> Started = [];
    private static readonly Lazy<Task<string>> PostgreSql = new(StartPostgreSql);
    private static readonly Lazy<Task<string>> SqlServer = new(StartSqlServer);
    private static readonly Lazy<Task<IBrowser>> Chromium = new(StartChromium);

    public SharedParts()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Assertions.SetDefaultExpectTimeout((float)Eventually.Deadline.TotalMilliseconds);
        Keep(new MemoryFolder());

        // SQLite blocks its thread, and many servers share this process.
        ThreadPool.SetMinThreads(32, 32);
    }

    private static bool UseContainers => Setting("FOODI_TEST_CONTAINERS") == "1";

    private static string? ChromiumPath =>
        Setting("FOODI_TEST_CHROMIUM")
            ?? Machine.Find("chromium") ?? Machine.Find("chromium-browser") ?? Machine.Find("google-chrome");

    public async ValueTask DisposeAsync()
    {
        while (Started.TryPop(out var part))
        {
            await part.DisposeAsync();
        }
    }

    internal static string? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is [_, ..] value ? value : null;

    internal static void NeedLocalPostgreSql() =>
        Need(PostgresCluster.Binaries is not null, "PostgreSQL is not installed.");

    internal static Task<string> PostgreSqlServer()
    {
        if (!UseContainers)
        {
            NeedLocalPostgreSql();
        }

        return PostgreSql.Value;
    }

    internal static Task<string> SqlServerServer()
    {
        Assert.SkipUnless(
            UseContainers || Setting("FOODI_TEST_SQLSERVER") is not null,
            "No SQL Server: set FOODI_TEST_SQLSERVER, or FOODI_TEST_CONTAINERS=1.");
        return SqlServer.Value;
    }

    internal static Task<IBrowser> Browser()
    {
        Need(ChromiumPath is not null, "Chromium is not on the PATH, nor named in FOODI_TEST_CHROMIUM.");
        return Chromium.Value;
    }

    internal static void Need(bool isThere, string otherwise)
    {
        Assert.False(!isThere && Setting("CI") == "true", $"{otherwise} With CI=true that is a failure.");
        Assert.SkipUnless(isThere, otherwise);
    }

    internal static T Keep<T>(T part)
        where T : IAsyncDisposable
    {
        Started.Push(part);
        return part;
    }

    private static async Task<string> StartPostgreSql()
    {
        if (!UseContainers)
        {
            // Each test connects anew, and the driver would each time read the types and try for encryption.
            var cluster = Keep(await PostgresCluster.Create("fsync = off", "max_connections = 300", "max_wal_size = 256MB"));
            return $"{cluster.ConnectionString()};Server Compatibility Mode=NoTypeLoading;"
                + "GSS Encryption Mode=Disable;SSL Mode=Disable";
        }

        var container = Keep(new PostgreSqlBuilder("postgres:17").WithCommand("-c", "max_connections=300").Build());
        await container.StartAsync();
        return container.GetConnectionString();
    }

    private static async Task<string> StartSqlServer()
    {
        if (Setting("FOODI_TEST_SQLSERVER") is { } given)
        {
            return given;
        }

        var container = Keep(new MsSqlBuilder("mcr.microsoft.com/mssql/server:2022-latest").Build());
        await container.StartAsync();
        return container.GetConnectionString();
    }

    private static async Task<IBrowser> StartChromium() =>
        Keep(await (await Playwright.CreateAsync()).Chromium.LaunchAsync(new()
        {
            ExecutablePath = ChromiumPath,
            Args =
            [
                "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-gpu",

                // A page is closed before optimizing its scripts could repay the time.
                "--js-flags=--no-turbofan",
            ],
        }));
}

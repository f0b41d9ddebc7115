using System.CommandLine;
using Foodi.Data.Storage.Sqlite;
using Foodi.Web.Commands;
using Foodi.Web.Configuration;

namespace Foodi.Web.Hosting;

internal static class ServiceCommand
{
    private const string SecretsFile = "/etc/foodi.env";

    public static Command Create(CommandLine foodi)
    {
        var urls = new Option<string>("--urls")
        {
            Description = "Where it listens.",
            DefaultValueFactory = _ => "http://localhost:5080",
        };
        var user = new Option<string>("--user")
        {
            Description = "Whom it runs as.",
            DefaultValueFactory = _ => Environment.UserName,
        };
        var service = new Command(
            "service",
            "Print a systemd unit that runs this installation, with the settings given.") { urls, user };
        service.SetAction(parsed => foodi.With<IServiceProvider>(
            parsed,
            services =>
                Task.FromResult(CommandLine.Print(UnitFor(services, parsed.GetValue(urls)!, parsed.GetValue(user)!))),
            prepare: false));
        return service;
    }

    private static Result<string> UnitFor(IServiceProvider services, string urls, string user)
    {
        var (settings, configuration) =
            (services.GetRequiredService<FoodiSettings>(), services.GetRequiredService<IConfiguration>());
        if (user == "" || !user.All(letter => char.IsAsciiLetterOrDigit(letter) || "_-.".Contains(letter)))
        {
            return new Conflict("bad_user", "--user must be the name of an account on this computer.");
        }

        // Anyone on the computer can read a unit and a command line. A mail user alone would stop the start.
        var given = configuration.AsEnumerable()
            .Where(
                each =>
                    !string.IsNullOrEmpty(each.Value) && StartsWithAny(each.Key, "Foodi:", "ConnectionStrings:Foodi"))
            .OrderBy(each => each.Key, StringComparer.OrdinalIgnoreCase)
            .ToLookup(each => StartsWithAny(each.Key, "ConnectionStrings:", "Foodi:Smtp:Password", "Foodi:Smtp:User"));
        var file = (services.GetRequiredService<DatabaseEngine>() as SqliteEngine)?.File;
        string?[] folders = [settings.DataDirectory, Path.GetDirectoryName(file?.FullName), file?.BackupFolder];
        string[] command =
        [
            .. Program(),
            $"--urls={urls}",
            $"--Foodi:DataDirectory={settings.DataDirectory}",
            .. settings.BackupDirectory is { } backups
                ? [$"--Foodi:Backups:Directory={backups}"]
                : Array.Empty<string>(),
            .. given[false].Where(each => !each.Key.EndsWith("Directory", StringComparison.OrdinalIgnoreCase))
            .Select(each => $"--{each.Key}={each.Value}"),
        ];
        var writable = folders.OfType<string>().Distinct().ToList();
        var makeFolders = $"for folder; do [ -d \"$folder\" ] || install -d -m 700 -o {user} \"$folder\"; done";
        var secrets = string.Concat(
            given[true].Select(each => $"\n#   {each.Key.Replace(":", "__", StringComparison.Ordinal)}=..."));
        return $"""
            # Save this as /etc/systemd/system/foodi.service, then: systemctl enable --now foodi
            [Unit]
            Description=Foodi
            Wants=network-online.target
            After=network-online.target postgresql.service

            [Service]
            Type=notify
            User={user}
            ExecStartPre=+/bin/sh -c {Argument(makeFolders)} sh {string.Join(' ', writable.Select(Argument))}
            ExecStart={string.Join(' ', command.Select(Argument))}
            Environment={Quoted($"DOTNET_ROOT={RuntimeRoot()}")}
            # Secrets go into this file, which only root should be able to read.{secrets}
            EnvironmentFile={(secrets == "" ? "-" : "")}{SecretsFile}
            Restart=on-failure
            RestartSec=5
            # If memory runs out, Linux ends the process that reads an invoice, and Foodi goes on.
            OOMPolicy=continue
            # An upgrade backs the database up and migrates it before Foodi listens.
            TimeoutStartSec=30min
            TimeoutStopSec=60

            ProtectSystem=strict
            ProtectHome=read-only
            ReadWritePaths={string.Join(' ', writable.Select(folder => Quoted($"-{folder}")))}
            UMask=0077
            NoNewPrivileges=yes
            CapabilityBoundingSet=
            PrivateTmp=yes
            PrivateDevices=yes
            ProtectClock=yes
            ProtectControlGroups=yes
            ProtectHostname=yes
            ProtectKernelLogs=yes
            ProtectKernelModules=yes
            ProtectKernelTunables=yes
            ProtectProc=invisible
            RestrictAddressFamilies=AF_INET AF_INET6 AF_UNIX AF_NETLINK
            RestrictNamespaces=yes
            RestrictRealtime=yes
            RestrictSUIDSGID=yes
            LockPersonality=yes
            SystemCallArchitectures=native
            SystemCallFilter=@system-service
            SystemCallErrorNumber=EPERM
            # MemoryDenyWriteExecute is left off, because .NET compiles its code as it runs.

            [Install]
            WantedBy=multi-user.target
            """;
    }

    private static bool StartsWithAny(string key, params string[] starts) =>
        starts.Any(start => key.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    // An installed tool's own command stays where it is when the tool is updated.
    private static string[] Program() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, typeof(ServiceCommand).Assembly.Location]
        : [Environment.ProcessPath!];

    private static string RuntimeRoot() => Path.TrimEndingDirectorySeparator(
        Path.GetFullPath(
            Path.Combine(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "../../..")));

    private static string Argument(string text) => Quoted(text.Replace("$", "$$", StringComparison.Ordinal));

    private static string Quoted(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char sign) => sign switch
    {
        '\\' or '"' => $"\\{sign}",
        '%' => "%%",
        '\n' => "\\n",
        _ => $"{sign}",
    };
}

using System.Diagnostics;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MailKit;
using MailKit.Net.Imap;
using MailKit.Security;
using MimeKit;

namespace Foodi.Tests.Rig;

/// <summary>A throwaway Dovecot 2.3 on loopback, with one user. It knows nothing of the system's own.</summary>
internal sealed class Dovecot : IAsyncDisposable
{
    public const string User = "invoices@example.com";
    public const string Password = "s3cret-word";

    private static readonly string? Program =
        File.Exists("/usr/lib/dovecot/imap") ? Machine.Find("dovecot", "/usr/sbin") : null;

    // Dovecot refuses to serve mail as root.
    private static readonly string Account = Environment.IsPrivilegedProcess ? "dovecot" : Environment.UserName;

    private readonly string folder = Path.Combine(Path.GetTempPath(), $"imap-{Guid.NewGuid():N}"[..17]);
    private Process? running;

    /// <summary>It offers STARTTLS.</summary>
    public int Port { get; } = Machine.FreePort();

    public int TlsPort { get; } = Machine.FreePort();

    /// <summary>Nobody trusts it who is not told to.</summary>
    public string CertificateFile => Path.Combine(folder, "certificate.pem");

    public static async Task<Dovecot> Create()
    {
        SharedParts.Need(Program is not null, "Dovecot's IMAP server is not installed.");
        var version = await Machine.Must(Program!, "--version");
        Assert.SkipUnless(version.StartsWith("2.3", StringComparison.Ordinal), $"Dovecot {version} has other settings.");
        var server = new Dovecot();
        await server.Configure();
        await server.Start();
        return server;
    }

    public async Task Start()
    {
        running = Process.Start(new ProcessStartInfo(Program!, ["-F", "-c", Path.Combine(folder, "dovecot.conf")])
        {
            UserName = Environment.IsPrivilegedProcess ? Account : "",
            WorkingDirectory = folder,
            RedirectStandardError = true,
        })!;
        await Eventually.True(() => running.HasExited || Machine.IsListening(TlsPort));
        if (running.HasExited)
        {
            Assert.Fail($"Dovecot did not start: {await running.StandardError.ReadToEndAsync()}");
        }
    }

    public async Task Stop()
    {
        using var process = running;
        running = null;
        if (process is not null)
        {
            process.Kill(entireProcessTree: true);
            await process.WaitForExitAsync();
            await Eventually.True(() => !Machine.IsListening(Port) && !Machine.IsListening(TlsPort));
            File.Delete(Path.Combine(folder, "run", "master.pid"));
        }
    }

    /// <summary>Does something as a person's mail program would.</summary>
    public async Task AsUser(Func<ImapClient, Task> act)
    {
        using var client = new ImapClient();
        await client.ConnectAsync("127.0.0.1", Port, SecureSocketOptions.None);
        await client.AuthenticateAsync(User, Password);
        await act(client);
        await client.DisconnectAsync(quit: true);
    }

    public Task Deliver(params MimeMessage[] messages) => DeliverTo("INBOX", arrivedAt: null, messages);

    public Task DeliverTo(string name, DateTimeOffset? arrivedAt, params MimeMessage[] messages) => AsUser(async client =>
    {
        var target = await client.GetFolderAsync(name);
        foreach (var message in messages)
        {
            await target.AppendAsync(new AppendRequest(message) { InternalDate = arrivedAt });
        }
    });

    /// <summary>Puts any bytes into the inbox, which must have been used before.</summary>
    /// <returns>Their file, until the inbox is next opened for writing.</returns>
    public async Task<string> DeliverRaw(byte[] message)
    {
        var file = Path.Combine(folder, "mail", "cur", $"{Stopwatch.GetTimestamp()}.test:2,");
        await File.WriteAllBytesAsync(file, message);
        return file;
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();
        Directory.Delete(folder, recursive: true);
    }

    private async Task Configure()
    {
        Directory.CreateDirectory(folder);
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        var now = TimeProvider.System.GetUtcNow();
        using var certificate = request.CreateSelfSigned(now.AddDays(-1), now.AddDays(1));
        await File.WriteAllTextAsync(CertificateFile, certificate.ExportCertificatePem());
        await File.WriteAllTextAsync(Path.Combine(folder, "key.pem"), key.ExportPkcs8PrivateKeyPem());
        await File.WriteAllTextAsync(Path.Combine(folder, "users"), $"{User}:{{PLAIN}}{Password}\n");
        var group = (await Machine.Must("id", "-gn", Account)).Trim();
        await File.WriteAllTextAsync(Path.Combine(folder, "dovecot.conf"), $$"""
            base_dir = {{folder}}/run
            state_dir = {{folder}}/state
            log_path = {{folder}}/log
            mail_location = maildir:{{folder}}/mail
            mail_fsync = never
            protocols = imap
            listen = 127.0.0.1
            ssl_cert = <{{CertificateFile}}
            ssl_key = <{{folder}}/key.pem
            auth_mechanisms = plain xoauth2
            auth_failure_delay = 0
            default_internal_user = {{Account}}
            default_login_user = {{Account}}
            default_internal_group = {{group}}
            first_valid_uid = 1
            passdb {
              driver = passwd-file
              args = {{folder}}/users
            }
            userdb {
              driver = static
              args = uid={{Account}} gid={{group}} home={{folder}}
            }
            service anvil {
              chroot =
              unix_listener anvil-auth-penalty {
                mode = 0
              }
            }
            service imap-login {
              chroot =
              inet_listener imap {
                port = {{Port}}
              }
              inet_listener imaps {
                port = {{TlsPort}}
              }
            }

            """);
        await Machine.Must("chown", "-R", Account, folder);
    }
}

using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Text;

namespace Foodi.Tests.Rig;

/// <summary>An SMTP server on loopback that takes XOAUTH2 alone, as Microsoft's documents describe it.</summary>
internal sealed class OAuthMailServer : IDisposable
{
    private readonly TcpListener listener = new(System.Net.IPAddress.Loopback, 0);

    public OAuthMailServer()
    {
        listener.Start();
        _ = Serve();
    }

    public int Port => ((System.Net.IPEndPoint)listener.LocalEndpoint).Port;

    /// <summary>The one initial response that it accepts, decoded.</summary>
    public string Accepts { get; set; } = "";

    public ConcurrentQueue<string> Messages { get; } = [];

    public void Dispose() => listener.Dispose();

    private async Task Serve()
    {
        while (true)
        {
            _ = Talk(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task Talk(TcpClient client)
    {
        using var reader = new StreamReader(client.GetStream());
        await using var writer = new StreamWriter(client.GetStream()) { AutoFlush = true, NewLine = "\r\n" };
        var isSignedIn = false;
        await writer.WriteLineAsync("220 stand-in");
        while (await reader.ReadLineAsync() is { } line)
        {
            if (line.Split(' ') is ["AUTH", "XOAUTH2", var response])
            {
                isSignedIn = Encoding.UTF8.GetString(Convert.FromBase64String(response)) == Accepts;
            }

            await writer.WriteLineAsync(line.Split(' ') switch
            {
                ["EHLO", ..] => "250-stand-in\r\n250 AUTH LOGIN XOAUTH2",
                ["AUTH", "XOAUTH2", ..] =>
                    isSignedIn ? "235 2.7.0 Authentication successful" : "535 5.7.3 Authentication unsuccessful",
                ["AUTH", ..] => "535 5.7.139 Basic authentication is disabled",
                ["QUIT"] => "221 Bye",
                _ when !isSignedIn => "530 5.7.57 Client not authenticated",
                ["DATA"] => await ReadMessage(reader, writer),
                _ => "250 OK",
            });
        }
    }

    private async Task<string> ReadMessage(StreamReader reader, StreamWriter writer)
    {
        await writer.WriteLineAsync("354 Go on");
        var message = new StringBuilder();
        while (await reader.ReadLineAsync() is { } line and not ".")
        {
            message.AppendLine(line);
        }

        Messages.Enqueue(message.ToString());
        return "250 Queued";
    }
}

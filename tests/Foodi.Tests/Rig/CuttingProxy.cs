using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Foodi.Tests.Rig;

internal enum Cut
{
    None,

    /// <summary>The server never hears the words.</summary>
    Before,

    /// <summary>The server acts on the words, and the client never hears its answer.</summary>
    After,
}

/// <summary>Relays TCP to a server on loopback, and can break the connection when the client says given words.</summary>
internal sealed class CuttingProxy : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, Machine.FreePort());
    private readonly int serverPort;
    private readonly byte[] words;
    private int cuts;

    public CuttingProxy(int serverPort, string words)
    {
        (this.serverPort, this.words) = (serverPort, Encoding.ASCII.GetBytes(words));
        listener.Start();
        _ = Accept();
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public int Cuts => cuts;

    /// <summary>Asked each time the words are said.</summary>
    public Func<Cut> Decide { get; set; } = () => Cut.None;

    /// <summary>While set, new connections are closed at once.</summary>
    public bool IsDown { get; set; }

    public void CutOnce(Cut how, bool thenStayDown = false) => Decide = () =>
    {
        (Decide, IsDown) = (() => Cut.None, thenStayDown);
        return how;
    };

    public void Dispose() => listener.Dispose();

    private async Task Accept()
    {
        while (true)
        {
            _ = Relay(await listener.AcceptTcpClientAsync());
        }
    }

    // Whichever direction ends or fails first ends the relay, and that closes both sides.
    private async Task Relay(TcpClient client)
    {
        using var fromClient = client;
        using var server = new TcpClient { NoDelay = true };
        client.NoDelay = true;
        if (!IsDown)
        {
            await server.ConnectAsync(IPAddress.Loopback, serverPort);
            var cut = Cut.None;
            await Task.WhenAny(
                Copy(client, server, said => IsDown || (Says(said) && (cut = Count(Decide())) == Cut.Before)),
                Copy(server, client, _ => cut == Cut.After));
        }
    }

    private bool Says(ReadOnlyMemory<byte> said) => said.Span.IndexOf(words) >= 0;

    private Cut Count(Cut cut)
    {
        Interlocked.Add(ref cuts, cut == Cut.None ? 0 : 1);
        return cut;
    }

    private static async Task Copy(TcpClient from, TcpClient to, Func<ReadOnlyMemory<byte>, bool> stopsAt)
    {
        var buffer = new byte[64 * 1024];
        while (await from.GetStream().ReadAsync(buffer) is > 0 and var read && !stopsAt(buffer.AsMemory(0, read)))
        {
            await to.GetStream().WriteAsync(buffer.AsMemory(0, read));
        }
    }
}

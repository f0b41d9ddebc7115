using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Foodi.Web.Notifications.Webhooks;

/// <summary>
/// Decides which addresses a webhook may reach, so that no merchant gets into the operator's network.
/// </summary>
/// <param name="AllowsPublic">False in the demo, which calls nobody.</param>
/// <param name="AllowsPrivate">Loopback, private networks and this computer's own addresses.</param>
internal sealed record AddressGuard(bool AllowsPublic, bool AllowsPrivate)
{
    // What is no host's address, and where cloud providers serve a machine's credentials.
    private static readonly IPNetwork[] Never = Networks(
        "0.0.0.0/8 169.254.0.0/16 224.0.0.0/3 100.100.100.200/32 168.63.129.16/32 192.0.0.0/24 fd00:ec2::/32 fd20:ce::/32");

    private static readonly IPNetwork[] Private =
        Networks("127.0.0.0/8 10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 100.64.0.0/10 198.18.0.0/15 ::1/128 fc00::/7");

    // Documentation, protocol assignments, and tunnels that carry an IPv4 address.
    private static readonly IPNetwork[] Reserved = Networks(
        "192.0.2.0/24 198.51.100.0/24 203.0.113.0/24 192.88.99.0/24 2001::/23 2001:db8::/32 2002::/16 3fff::/20");

    private static readonly IPNetwork GlobalV6 = IPNetwork.Parse("2000::/3");
    private static readonly IPNetwork Nat64 = IPNetwork.Parse("64:ff9b::/96");

    /// <param name="own">This computer's addresses, some of which may be public.</param>
    public bool Allows(IPAddress address, IEnumerable<IPAddress> own)
    {
        if (address.IsIPv4MappedToIPv6 || Nat64.Contains(address))
        {
            address = new IPAddress(address.GetAddressBytes()[^4..]);
        }

        if (IsIn(Never) || IsIn(Reserved))
        {
            return false;
        }

        return IsIn(Private) || (own.Contains(address) && !address.IsIPv6LinkLocal)
            ? AllowsPrivate
            : AllowsPublic && (address.AddressFamily == AddressFamily.InterNetwork || GlobalV6.Contains(address));

        bool IsIn(IPNetwork[] networks) => Array.Exists(networks, network => network.Contains(address));
    }

    /// <summary>
    /// Resolves the name once, and connects to an address that was checked, so that no later answer can change it.
    /// </summary>
    public async ValueTask<Stream> Connect(DnsEndPoint target, CancellationToken stop)
    {
        var (found, own) = (await Dns.GetHostAddressesAsync(target.Host, stop), OwnAddresses());
        if (Array.FindAll(found, address => Allows(address, own)) is not [_, ..] allowed)
        {
            throw new RefusedAddressException();
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(allowed, target.Port, stop);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private static List<IPAddress> OwnAddresses() =>
    [
        .. NetworkInterface.GetAllNetworkInterfaces()
            .SelectMany(card => card.GetIPProperties().UnicastAddresses, (_, assigned) => assigned.Address),
    ];

    private static IPNetwork[] Networks(string list) => Array.ConvertAll(list.Split(' '), IPNetwork.Parse);
}

internal sealed class RefusedAddressException : Exception;

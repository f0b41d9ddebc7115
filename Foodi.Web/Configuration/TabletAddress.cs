using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Foodi.Web.Configuration;

/// <summary>Works out the address at which another device on the restaurant's network reaches Foodi.</summary>
internal static class TabletAddress
{
    /// <param name="inBrowser">The one that the person who asks is using.</param>
    /// <param name="listening">As the server reports them, such as http://0.0.0.0:5080.</param>
    /// <param name="own">This computer's address on its network, if it has one.</param>
    /// <returns>Null if only this computer can reach it.</returns>
    public static Uri? Find(Uri? publicUrl, Uri inBrowser, IEnumerable<string> listening, IPAddress? own) =>
        new[] { publicUrl, inBrowser }
            .Concat(
                from bound in listening.Select(BindingAddress.Parse)
                let host = PublicAddress.IsEverywhere(bound) ? own?.ToString() : bound.Host
                where host is not null && !bound.IsUnixPipe
                select new UriBuilder(bound.Scheme, host, bound.Port).Uri)
            .FirstOrDefault(address => address is { IsLoopback: false, Host: not ("0.0.0.0" or "[::]") });

    /// <summary>That of a network with a gateway comes first, because a virtual machine's has none.</summary>
    public static IPAddress? OfThisComputer() => NetworkInterface.GetAllNetworkInterfaces()
        .Where(card => card.OperationalStatus == OperationalStatus.Up)
        .Select(card => card.GetIPProperties())
        .OrderBy(card => card.GatewayAddresses.Count == 0)
        .SelectMany(card => card.UnicastAddresses, (_, assigned) => assigned.Address)
        .FirstOrDefault(
            address => address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(address));
}

using System.Net;
using Foodi.Web.Notifications.Webhooks;

namespace Foodi.Tests.Notifications;

/// <summary>These call a function of addresses, and connect to nothing.</summary>
public sealed class AddressGuardTests
{
    private static readonly IPAddress[] Own = [IPAddress.Parse("93.184.0.7")];

    [Theory]
    [InlineData("93.184.0.8 172.32.0.1 100.128.0.1 2a00:1::1 ::ffff:93.184.0.8 64:ff9b::93.184.0.8", true, true)]
    [InlineData(
        "127.0.0.1 127.9.9.9 10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1 100.64.0.1 93.184.0.7",
        false,
        true)]
    [InlineData("::1 fd12::1 ::ffff:127.0.0.1 ::ffff:10.0.0.1 64:ff9b::10.0.0.1", false, true)]
    [InlineData(
        "0.0.0.0 169.254.169.254 ::ffff:169.254.169.254 100.100.100.200 fd00:ec2::254 168.63.129.16",
        false,
        false)]
    [InlineData("224.0.0.1 255.255.255.255 :: ::127.0.0.1 fe80::1 fec0::1 ff02::1 2002:7f00:1:: 2001::1", false, false)]
    public void Only_public_addresses_are_reached_unless_private_ones_are_allowed(
        string addresses,
        bool usually,
        bool ifAllowed) =>
        Assert.All(addresses.Split(' ').Select(IPAddress.Parse), address => Assert.Equal(
            (usually, ifAllowed, false),
            (
                new AddressGuard(AllowsPublic: true, AllowsPrivate: false).Allows(address, Own),
                new AddressGuard(AllowsPublic: true, AllowsPrivate: true).Allows(address, Own),
                new AddressGuard(AllowsPublic: false, AllowsPrivate: false).Allows(address, Own))));
}

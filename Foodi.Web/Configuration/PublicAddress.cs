using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace Foodi.Web.Configuration;

/// <summary>
/// The address for links that leave the app. It never comes from a request, whose Host anyone can forge.
/// </summary>
internal sealed class PublicAddress(FoodiSettings settings, IServer server)
{
    public Uri To(string path) => new(settings.PublicUrl ?? ListeningAt(), path);

    public static bool IsEverywhere(BindingAddress address) => address.Host is "0.0.0.0" or "[::]" or "*" or "+";

    private Uri ListeningAt()
    {
        var bound = server.Features.Get<IServerAddressesFeature>()?.Addresses.FirstOrDefault();
        var address = BindingAddress.Parse(bound ?? "http://localhost:5000");
        var everywhere = IsEverywhere(address) || address.IsUnixPipe;
        return new UriBuilder(address.Scheme, everywhere ? Environment.MachineName : address.Host, address.Port).Uri;
    }
}

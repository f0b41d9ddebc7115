using Foodi.Domain.Merchants;

namespace Foodi.Web.Merchants;

internal sealed record AddressResource(string Line1, string City, string Country, double Lat, double Lng)
{
    public static AddressResource? Of(Address? address) =>
        address is null
            ? null
            : new(address.Line1, address.City, address.Country, address.Position.Lat, address.Position.Lng);
}

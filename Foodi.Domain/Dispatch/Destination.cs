namespace Foodi.Domain.Dispatch;

public sealed record Destination(string Address, string? Phone)
{
    internal const int AddressLength = 300;

    internal static Destination Read(Faults faults, string? address, string? phone) =>
        new(faults.Text("address", address, AddressLength), faults.Phone("phone", phone));
}

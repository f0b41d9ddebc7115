namespace Foodi.Domain.Dispatch;

public sealed record Destination(string Address, string? Phone)
{
    internal const int AddressLength = 300;

    internal static Destination Read(FieldErrors errors, string? address, string? phone) =>
        new(errors.Text("address", address, AddressLength), errors.Phone("phone", phone));
}

namespace Foodi.Domain.Merchants;

/// <summary>Where a restaurant is, and so where its deliveries are picked up.</summary>
public sealed record Address(string Line1, string City, string Country, Position Position)
{
    public override string ToString() => $"{Line1}, {City}, {Country}";
}

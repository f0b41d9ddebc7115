namespace Foodi.Domain.Measures;

/// <summary>A sum of amounts over time, which has no limit although each balance has one.</summary>
internal readonly record struct QuantitySum(decimal Millionths)
{
    /// <summary>A database sums the quotients and the remainders of this apart, so that neither overflows.</summary>
    public const long Split = 1_000_000_000;

    public static implicit operator QuantitySum(Quantity amount) => new(amount.Millionths);

    public static QuantitySum operator +(QuantitySum left, QuantitySum right) => new(left.Millionths + right.Millionths);

    public static QuantitySum operator -(QuantitySum left, QuantitySum right) => new(left.Millionths - right.Millionths);

    public static QuantitySum operator -(QuantitySum sum) => new(-sum.Millionths);

    public static QuantitySum Of(long quotients, long remainders) => new((quotients * (decimal)Split) + remainders);

    public decimal In(Unit unit) => Quantity.InUnit(Millionths, unit);

    public string Describe(Unit unit) =>
        Math.Abs(Millionths) <= Quantity.Max.Millionths ? AsBalance().Describe(unit) : $"{In(unit):N0} {unit}";

    /// <summary>For a sum that is what was on a shelf at some moment.</summary>
    public Quantity AsBalance() => new((long)Millionths);
}

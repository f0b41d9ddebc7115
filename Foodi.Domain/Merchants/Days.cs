namespace Foodi.Domain.Merchants;

/// <summary>A run of a merchant's own days, both ends included.</summary>
public sealed record Days(DateOnly From, DateOnly To)
{
    /// <summary>Nothing in the books is older.</summary>
    internal static readonly DateOnly First = new(2000, 1, 1);

    /// <summary>Reads <c>from</c> and <c>to</c>. What is left out makes it the 30 days up to today.</summary>
    internal static Days Read(FieldErrors errors, string? from, string? to, DateOnly today)
    {
        var last = errors.OptionalDay("to", to) ?? today;
        var first = errors.OptionalDay("from", from) ?? last.AddDays(-29);
        if (first > last)
        {
            errors.Add("from", "The first day cannot be after the last.");
        }

        return new Days(first, last);
    }
}

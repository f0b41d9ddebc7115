using System.Globalization;

namespace Foodi.Web.Screens.Forms;

/// <summary>Numbers as they are typed into forms, in the user's culture.</summary>
internal static class TypedNumbers
{
    public static string AsTyped(this decimal number) => number.Trimmed().ToString(CultureInfo.CurrentCulture);

    public static string AsTyped(this decimal price, Currency currency) =>
        price.ToString($"F{currency.Decimals}", CultureInfo.CurrentCulture);

    /// <summary>Null for an empty field; whether that is allowed is the use case's to say.</summary>
    public static decimal? Typed(this FieldErrors errors, string field, string? text)
    {
        var number = string.IsNullOrWhiteSpace(text) ? null : Parse(text, CultureInfo.CurrentCulture.NumberFormat);
        if (number is null && !string.IsNullOrWhiteSpace(text))
        {
            errors.Add(field, $"Enter a number, such as {1.5m.AsTyped()}.");
        }

        return number;
    }

    /// <summary>Also takes what was found in several places, as "18+6".</summary>
    public static decimal? TypedSum(this FieldErrors errors, string field, string? text)
    {
        // The limit only keeps the sum from overflowing. Anything near it is refused as too much.
        const decimal Limit = 100_000_000_000_000_000_000m;
        var numbers = (text ?? "").Split('+').Select(part => errors.Typed(field, part)).OfType<decimal>().ToList();
        return numbers is [] ? null : numbers.Sum(number => Math.Clamp(number, -Limit, Limit));
    }

    public static decimal? Required(this FieldErrors errors, string field, string? text)
    {
        var number = errors.Typed(field, text);
        if (number is null)
        {
            errors.Add(field, FieldErrors.Required);
        }

        return number;
    }

    public static int? TypedWhole(this FieldErrors errors, string field, string? text)
    {
        var number = errors.Typed(field, text);
        if (number % 1 is not (0 or null))
        {
            errors.Add(field, "Use a whole number.");
        }

        return number is null ? null : (int)Math.Clamp(number.Value, int.MinValue, int.MaxValue);
    }

    // .NET skips a thousands separator wherever it stands, which reads a German "1.5" as 15. Here it counts as one
    // only before groups of three digits; a lone point or comma anywhere else is a decimal mark from another keypad.
    internal static decimal? Parse(string text, NumberFormatInfo format)
    {
        var digits = string.Concat(text.Where(IsVisible).Select(AsAscii));
        var parts = digits.Split(format.NumberDecimalSeparator);
        var groups = parts[0].Split(format.NumberGroupSeparator);
        if (groups is [var first, .. var rest]
            && first.TrimStart('-') is [not '0', ..] and { Length: <= 3 }
            && rest.All(group => group.Length == 3))
        {
            parts[0] = string.Concat(groups);
        }
        else if (parts.Length > 1 && groups.Length > 1)
        {
            return null;
        }

        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        var plain = string.Join('.', parts).Replace(',', '.');
        return decimal.TryParse(plain, Plain, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private static bool IsVisible(char c) => !char.IsWhiteSpace(c) && char.GetUnicodeCategory(c) != UnicodeCategory.Format;

    private static char AsAscii(char c) => char.IsDigit(c) ? (char)('0' + char.GetNumericValue(c)) : c == '−' ? '-' : c;
}

using System.Net.Mail;

namespace Foodi.Domain.Requests;

/// <summary>
/// Reads a request's fields and collects all that is wrong with them. A faulty field yields a stand-in, so that
/// reading goes on; check <see cref="Any"/> before using any value.
/// </summary>
internal sealed class FieldErrors
{
    public const int NameLength = 120;
    public const int EmailLength = 254;
    public const int NoteLength = 500;
    public const string Required = "This is required.";

    private readonly Dictionary<string, string[]> errors = [];

    public bool Any => errors.Count > 0;

    /// <summary>Null if all is well.</summary>
    public Refusal? Refusal => Any ? Refuse() : null;

    public bool Has(string field) => errors.ContainsKey(field);

    // The first fault of a field is its cause; later ones tend to follow from the stand-in.
    public void Add(string field, string message) => errors.TryAdd(field, [message]);

    /// <summary>
    /// Takes over the errors of one part of a request, with its name before theirs, as in "lines[2].unit".
    /// </summary>
    public void Include(string part, FieldErrors ofPart)
    {
        foreach (var (field, messages) in ofPart.errors)
        {
            Add($"{part}.{field}", messages[0]);
        }
    }

    public Invalid Refuse() => new(errors);

    public string Text(string field, string? text, int maxLength = NameLength)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            Add(field, Required);
        }

        return OptionalText(field, text, maxLength) ?? "";
    }

    public string? OptionalText(string field, string? text, int maxLength = NameLength, bool multiline = false)
    {
        text = text?.Trim();
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        if (text.Length > maxLength)
        {
            Add(field, $"Use at most {maxLength} characters.");
        }
        else if (text.Any(c => char.IsControl(c) && !(multiline && c is '\n' or '\r' or '\t')))
        {
            Add(field, "Leave out line breaks and other control characters.");
        }

        return text;
    }

    public string Email(string field, string? text)
    {
        var email = Text(field, text, EmailLength);
        if (!IsPlainAddress(email))
        {
            Add(field, "Enter an email address, such as name@example.com.");
        }

        return email;
    }

    public string? Phone(string field, string? text)
    {
        var phone = OptionalText(field, text, maxLength: 40);
        if (phone is not null
            && (phone.Count(char.IsDigit) < 3 || !phone.All(c => char.IsDigit(c) || "+-()./ ".Contains(c))))
        {
            Add(field, "Enter a phone number, such as +351 21 000 0000.");
        }

        return phone;
    }

    public decimal Between(string field, decimal? number, decimal min, decimal max)
    {
        if (number >= min && number <= max)
        {
            return number.Value;
        }

        Add(field, $"Use a number from {min} to {max}.");
        return min;
    }

    public decimal Between(string field, decimal? number, decimal min, decimal max, int decimals)
    {
        var within = Between(field, number, min, max);
        if (Math.Round(within, decimals) != within)
        {
            Add(field, $"Use at most {decimals} decimals.");
        }

        return within;
    }

    public int Whole(string field, int? number, int min, int max)
    {
        if (number >= min && number <= max)
        {
            return number.Value;
        }

        Add(field, $"Use a whole number from {min} to {max:N0}.");
        return min;
    }

    public T Choice<T>(string field, string? text, T whenMissing)
        where T : struct, Enum
    {
        if (text is null)
        {
            return whenMissing;
        }

        var choice = Choices.Find<T>(text);
        if (choice is null)
        {
            Add(field, $"Use one of: {Choices.List<T>()}.");
        }

        return choice ?? whenMissing;
    }

    // MailAddress alone also takes display names, comments and quoting, which mail servers treat unevenly.
    private static bool IsPlainAddress(string text) =>
        MailAddress.TryCreate(text, out var parsed)
        && parsed.Address == text
        && parsed.User.Split('.').All(part => part.Length > 0 && part.All(c => char.IsAscii(c) && c is not ('"' or ' ')))
        && Uri.CheckHostName(parsed.Host) == UriHostNameType.Dns
        && !parsed.Host.EndsWith('.');
}

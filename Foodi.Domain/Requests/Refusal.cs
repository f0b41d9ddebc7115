namespace Foodi.Domain.Requests;

/// <summary>An expected "no". The code is stable and for programs; the message is for people.</summary>
public abstract record Refusal(string Code, string Message);

internal sealed record Invalid(IReadOnlyDictionary<string, string[]> Errors)
    : Refusal("validation_failed", string.Join(" ", Errors.Select(field => $"{field.Key}: {field.Value[0]}")))
{
    public Invalid(string field, string message)
        : this(new Dictionary<string, string[]> { [field] = [message] })
    {
    }
}

internal sealed record Forbidden(string Message = "You are not allowed to do this.") : Refusal("forbidden", Message);

internal sealed record NotFound(string What) : Refusal("not_found", $"There is no such {What}.");

/// <summary>The request makes sense, but not as things stand. A form shows it beside the field, if any.</summary>
internal record Conflict(string Code, string Message, string? Field = null) : Refusal(Code, Message)
{
    public static Conflict EditedMeanwhile(string name) =>
        new("edit_conflict", $"Someone else changed {name} after you opened it. Nothing of yours was saved.");

    public static Conflict WrongState<T>(string what, T present, T wanted)
        where T : struct, Enum => new(
            "wrong_state",
            present.Equals(wanted)
                ? $"{what} is already {Choices.Spell(present)}."
                : $"{what} is {Choices.Spell(present)}, and cannot become {Choices.Spell(wanted)}.");
}

internal sealed record TooLarge(string Message) : Refusal("file_too_large", Message);

/// <summary>Foodi cannot take the request just now; the same request may succeed later.</summary>
internal sealed record Unavailable(string Code, string Message) : Refusal(Code, Message);

namespace Foodi.Domain.Notifications;

/// <summary>One try at sending, with what the mail server said.</summary>
internal sealed class Attempt(int number, IReadOnlyList<string> recipients, DateTimeOffset at)
{
    public const int ReplyLength = 2000;

    public int Number { get; private set; } = number;

    public IReadOnlyList<string> Recipients { get; private set; } = recipients;

    public DateTimeOffset At { get; private set; } = at;

    /// <summary>Null while it is under way.</summary>
    public SendOutcome? Outcome { get; private set; }

    public string? Reply { get; private set; }

    // The reply is a stranger's text, and a database that refused to store it would have the mail sent for ever.
    public void Finish(SendOutcome outcome, string reply)
    {
        Outcome = outcome;
        Reply = string.Concat(reply.Take(ReplyLength).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? ' ' : c));
    }
}

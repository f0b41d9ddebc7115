namespace Foodi.Data.Door;

internal sealed record Commit(bool MailIsDue);

/// <summary>
/// Tells this process of its own commits, so that pages and the mail sender need not wait for their next look.
/// </summary>
internal sealed class Commits
{
    /// <summary>Raised on the door's own time: a handler must return at once, and never throw.</summary>
    public event Action<Commit>? Committed;

    public void Announce(Commit commit) => Committed?.Invoke(commit);
}

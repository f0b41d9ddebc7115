namespace Foodi.Data.Door;

/// <param name="Events">All that the transaction's writes and policies recorded.</param>
/// <param name="Entities">What it loaded for change or added, as those stood at the commit.</param>
internal sealed record Commit(DateTimeOffset At, IReadOnlyList<IDomainEvent> Events, IReadOnlyList<object> Entities);

/// <summary>Tells this process of its own commits, so that pages and jobs need not wait for their next poll.</summary>
internal sealed class Commits
{
    /// <summary>Raised on the writer's thread, so a handler must not block or throw.</summary>
    public event Action<Commit>? Committed;

    public void Announce(Commit commit) => Committed?.Invoke(commit);
}

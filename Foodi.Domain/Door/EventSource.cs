namespace Foodi.Domain.Door;

/// <summary>An entity that reports what happens to it: events for the policies, and new rows to insert.</summary>
internal abstract class EventSource
{
    private PendingChanges? changes;

    /// <summary>Its transaction's, or its own until it has joined one.</summary>
    public PendingChanges Changes => changes ??= new();

    /// <summary>Reports to a transaction from now on, and hands over what it has recorded so far.</summary>
    public void ReportTo(PendingChanges transaction)
    {
        if (changes is { } own && own != transaction)
        {
            own.MoveTo(transaction);
        }

        changes = transaction;
    }

    protected void Record(IDomainEvent happened) => Changes.Record(happened);
}

namespace Foodi.Domain.Door;

/// <summary>What a transaction's entities have recorded and the door has not yet dealt with, in order.</summary>
internal sealed class PendingChanges
{
    private readonly List<IDomainEvent> events = [];
    private readonly List<object> newRows = [];

    /// <summary>Rows that are inserted once and never tracked, such as the movements of every ingredient.</summary>
    public IReadOnlyList<object> NewRows => newRows;

    public void Record(IDomainEvent happened) => events.Add(happened);

    public void Insert(object row) => newRows.Add(row);

    public IDomainEvent[] TakeEvents() => Take(events);

    public object[] TakeNewRows() => Take(newRows);

    public void MoveTo(PendingChanges other)
    {
        other.events.AddRange(TakeEvents());
        other.newRows.AddRange(TakeNewRows());
    }

    private static T[] Take<T>(List<T> list)
    {
        T[] taken = [.. list];
        list.Clear();
        return taken;
    }
}

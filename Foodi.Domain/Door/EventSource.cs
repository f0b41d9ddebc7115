namespace Foodi.Domain.Door;

/// <summary>An entity that records events. The door hands them to the policies after each operation.</summary>
internal abstract class EventSource
{
    private readonly List<IDomainEvent> events = [];

    public IDomainEvent[] TakeEvents()
    {
        IDomainEvent[] taken = [.. events];
        events.Clear();
        return taken;
    }

    protected void Record(IDomainEvent happened) => events.Add(happened);
}

namespace Foodi.Domain.Door;

/// <summary>Something that happened to an entity, which other features may react to.</summary>
internal interface IDomainEvent;

/// <summary>
/// Turns the events of one write into rows, in that write's transaction. It runs after the write has been saved, so
/// whatever the write made has its id.
/// </summary>
internal interface IPolicy
{
    Task React(IReadOnlyList<IDomainEvent> events, Stamp by);
}

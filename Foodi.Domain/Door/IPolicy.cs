namespace Foodi.Domain.Door;

/// <summary>Something that happened to an entity, which other features may react to.</summary>
internal interface IDomainEvent;

/// <summary>Turns the events of one operation into rows, in that operation's transaction.</summary>
internal interface IPolicy
{
    Task React(IReadOnlyList<IDomainEvent> events, Stamp by);
}

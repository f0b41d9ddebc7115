namespace Foodi.Domain.Requests;

/// <summary>Who did something, and when.</summary>
internal sealed record Stamp(string Name, DateTimeOffset At)
{
    /// <summary>For what follows from an earlier record, which a clock that has gone back would put it before.</summary>
    public Stamp NotBefore(DateTimeOffset? moment) => moment > At ? this with { At = moment.Value } : this;
}

namespace Foodi.Domain.Requests;

/// <summary>Who did something, and when.</summary>
internal sealed record Stamp(string Name, DateTimeOffset At);

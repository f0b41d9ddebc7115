namespace Foodi.Domain.Tills;

/// <summary>All of a connection but its token.</summary>
internal sealed record ConnectionSummary(
    int Id,
    TillProvider Provider,
    TillLocation Location,
    DateTimeOffset Since,
    DateTimeOffset? SyncedAt,
    bool IsPolling,
    long SalesCount,
    DateTimeOffset? FailingSince,
    string? LastError,
    string? Gap)
{
    public static ConnectionSummary Of(Connection connection) => new(
        connection.Id,
        connection.Provider,
        connection.Location,
        connection.Since,
        connection.SyncedAt,
        connection.Lease is not null,
        connection.SalesCount,
        connection.FailingSince,
        connection.LastError,
        connection.Gap);

    /// <summary>Its sales have been missing from the stock for an hour or more.</summary>
    public bool IsStale(DateTimeOffset now) => now - FailingSince >= Connection.StaleAfter;
}

namespace Foodi.Data.Storage;

/// <summary>A failure of the database that is no fault of Foodi's, and that may pass.</summary>
internal enum TransientFailure
{
    /// <summary>A serialization failure or deadlock. Nothing was written, and another try should succeed.</summary>
    Collision,

    /// <summary>The database is unreachable, or too slow to answer.</summary>
    Outage,

    /// <summary>The database has no room.</summary>
    Full,
}

internal static class TransientFailures
{
    public static Unavailable AsRefusal(this TransientFailure failure) => failure switch
    {
        TransientFailure.Full =>
            new("database_full", "The database is full, so nothing was saved. Free some space and try again."),
        TransientFailure.Collision => new("busy", "Foodi is too busy, so nothing was saved. Try again in a moment."),
        _ => new("database_unavailable", "Foodi cannot reach its database just now. Try again in a moment."),
    };
}

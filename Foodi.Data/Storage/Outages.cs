namespace Foodi.Data.Storage;

internal static class Outages
{
    public static Unavailable AsRefusal(this TransientFailure trouble) => trouble switch
    {
        TransientFailure.Full => new("database_full", "The database is full, so nothing was saved. Free some space and try again."),
        TransientFailure.Collision => new("busy", "Foodi is too busy, so nothing was saved. Try again in a moment."),
        _ => new("database_unavailable", "Foodi cannot reach its database just now. Try again in a moment."),
    };
}

namespace Foodi.Data.Storage.SqlServer;

/// <summary>What SQL Server's error numbers mean to Foodi, by its documentation.</summary>
internal static class SqlServerErrors
{
    /// <summary>Foodi's own: the wait for an application lock ran out.</summary>
    public const int LockTimedOut = 51001;

    /// <summary>Foodi's own: the request for an application lock was cancelled, or chosen to end a deadlock.</summary>
    public const int LockNotGranted = 51000;

    public static TransientFailure? Diagnose(int number, int severity) => number switch
    {
        1205 or 3960 or LockNotGranted => TransientFailure.Collision,
        1222 or LockTimedOut => TransientFailure.Busy,
        1101 or 1105 or 9002 or 40544 => TransientFailure.Full,
        605 or 823 or 824 or 829 or 926 or 7105 => TransientFailure.Damaged,

        // A timeout, or a database that is recovering, offline, being restored, read-only or not open to this login.
        -2 or 596 or 922 or 924 or 927 or 942 or 976 or 983 or 3906 or 4060 => TransientFailure.Outage,

        // A server that is out of memory, paused, shutting down or running its upgrade scripts.
        701 or 802 or 8645 or 6005 or 17142 or 18401 => TransientFailure.Outage,

        // Azure SQL's resource limits and failovers.
        10928 or 10929 or 40197 or 40501 or 40613 or (>= 49918 and <= 49920) => TransientFailure.Outage,

        // From severity 20 the connection is gone, which includes every network error.
        _ => severity >= 20 ? TransientFailure.Outage : null,
    };
}

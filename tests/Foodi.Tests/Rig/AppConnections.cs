using System.Collections.Concurrent;
using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.Logging;

namespace Foodi.Tests.Rig;

/// <summary>
/// The database connections of one app. A page's read can still be under way when its app has stopped. In use it ends
/// with the process. Here the process goes on, and the read would open a database that the test is copying or deleting.
/// </summary>
internal sealed class AppConnections
{
    private static readonly EventId[] Events =
    [
        RelationalEventId.ConnectionOpening, RelationalEventId.ConnectionOpened, RelationalEventId.ConnectionError,
        RelationalEventId.ConnectionCanceled,
    ];

    private readonly ConcurrentDictionary<DbConnection, bool> isOpening = [];
    private readonly Lock gate = new();
    private bool isEnded;

    // An interceptor is not told of a cancelled opening when the context has a second one, as SQLite's does.
    public void Watch(DbContextOptionsBuilder db) => db
        .ConfigureWarnings(events => events.Log((RelationalEventId.ConnectionError, LogLevel.Trace)))
        .LogTo((id, _) => Events.Contains(id), happened => Record((ConnectionEventData)happened));

    /// <summary>Lets no more be opened, and waits for the rest to close.</summary>
    public Task End()
    {
        lock (gate)
        {
            isEnded = true;
        }

        // EF closes a pooled context's connection without logging it, so each is asked for its state.
        return Eventually.True(() => isOpening.All(each => !each.Value && each.Key.State == ConnectionState.Closed));
    }

    private void Record(ConnectionEventData happened)
    {
        var opens = happened.EventId == RelationalEventId.ConnectionOpening;
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(opens && isEnded, this);
            isOpening[happened.Connection] = opens;
        }
    }
}

using System.Collections.Concurrent;
using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Foodi.Tests.Rig;

/// <summary>
/// The database connections of one app. A page's read can still be under way when its app has stopped. In use it ends
/// with the process. Here the process goes on, and the read would open a database that the test is copying or deleting.
/// </summary>
internal sealed class AppConnections : DbConnectionInterceptor
{
    private readonly ConcurrentDictionary<DbConnection, bool> isOpening = [];
    private readonly Lock gate = new();
    private bool isEnded;

    /// <summary>Lets no more be opened, and waits for the rest to close.</summary>
    public Task End()
    {
        lock (gate)
        {
            isEnded = true;
        }

        // EF closes a pooled context's connection without telling an interceptor, so each is asked for its state.
        return Eventually.True(() => isOpening.All(each => !each.Value && each.Key.State == ConnectionState.Closed));
    }

    public override InterceptionResult ConnectionOpening(
        DbConnection connection,
        ConnectionEventData eventData,
        InterceptionResult result)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isEnded, this);
            isOpening[connection] = true;
        }

        return result;
    }

    public override ValueTask<InterceptionResult> ConnectionOpeningAsync(
        DbConnection connection,
        ConnectionEventData eventData,
        InterceptionResult result,
        CancellationToken cancellationToken = default) => new(ConnectionOpening(connection, eventData, result));

    public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData) =>
        isOpening[connection] = false;

    public override Task ConnectionOpenedAsync(
        DbConnection connection,
        ConnectionEndEventData eventData,
        CancellationToken cancellationToken = default) => Tried(connection);

    public override void ConnectionFailed(DbConnection connection, ConnectionErrorEventData eventData) =>
        isOpening[connection] = false;

    public override Task ConnectionFailedAsync(
        DbConnection connection,
        ConnectionErrorEventData eventData,
        CancellationToken cancellationToken = default) => Tried(connection);

    public override Task ConnectionCanceledAsync(
        DbConnection connection,
        ConnectionEndEventData eventData,
        CancellationToken cancellationToken = default) => Tried(connection);

    private Task Tried(DbConnection connection)
    {
        isOpening[connection] = false;
        return Task.CompletedTask;
    }
}

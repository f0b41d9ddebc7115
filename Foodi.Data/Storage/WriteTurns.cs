namespace Foodi.Data.Storage;

/// <summary>
/// Lets this node's writers at the database in the order they asked. SQLite's own lock is not fair: a writer that
/// polls for it can wait for ever behind one that never rests.
/// </summary>
internal sealed class WriteTurns(DatabaseEngine engine) : IDisposable
{
    private readonly SemaphoreSlim free = new(engine.Writers);

    public async Task<IDisposable> Take()
    {
        await free.WaitAsync();
        return new Turn(free);
    }

    public void Dispose() => free.Dispose();

    private sealed class Turn(SemaphoreSlim free) : IDisposable
    {
        public void Dispose() => free.Release();
    }
}

using Foodi.Domain.Service;

namespace Foodi.Data.Service;

/// <summary>Deletes old tickets, in small chunks so that no order waits long behind one.</summary>
internal sealed class PruneTickets(Database database, TimeProvider clock) : IUseCase
{
    private const int Chunk = 1000;

    public async Task Run(Func<bool> isStopping)
    {
        await using var db = database.Open();
        var cutoff = clock.GetUtcNow() - Ticket.KeptFor;
        var old = db.Set<Ticket>().Where(ticket => ticket.At < cutoff);
        while (!isStopping()
            && await old
                .OrderBy(ticket => ticket.OrderId)
                .Take(Chunk)
                .MaxAsync(ticket => (long?)ticket.OrderId) is { } upTo)
        {
            await old.Where(ticket => ticket.OrderId <= upTo).ExecuteDeleteAsync();
            await Task.Delay(50);
        }
    }
}

using Foodi.Domain.Drafts;
using Foodi.Domain.Merchants;

namespace Foodi.Data.Drafts;

internal sealed class OriginalIndex(Database database) : IOriginalIndex
{
    public async Task<List<OriginalAddress>> Due(DateTimeOffset now)
    {
        var latest = Original.LatestDueAt(now);
        var due = await database.Read(db => db.Set<Original>()
            .Where(
                o => (o.DueAt <= now || o.DueAt > latest)
                    && db.Set<Merchant>().Any(m => m.Id == o.MerchantId && m.IsActive))
            .Select(o => new OriginalAddress(o.Id, o.MerchantId, o.Hash))
            .ToListAsync());
        return [.. due.OrderBy(address => address.Id)];
    }

    public Task<List<byte[]>> FilesOf(OriginalAddress address) => database.Read(db => db.Set<OriginalFile>()
        .Where(f => f.OriginalId == address.Id)
        .OrderBy(f => f.Position)
        .Select(f => f.Content)
        .ToListAsync());
}

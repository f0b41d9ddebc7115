using Foodi.Domain.Mailboxes;
using Foodi.Domain.Merchants;

namespace Foodi.Data.Mailboxes;

internal sealed class MailboxIndex(Database database) : IMailboxIndex
{
    public Task<List<int>> Due(DateTimeOffset now, TimeSpan interval)
    {
        var latest = Mailbox.LatestDueAt(now, interval);
        return database.Read(db => db.Set<Mailbox>()
            .Where(box => box.DueAt <= now || box.DueAt > latest)
            .Where(box => db.Set<Merchant>().Any(m => m.Id == box.MerchantId && m.IsActive))
            .Select(box => box.MerchantId)
            .ToListAsync());
    }

    public Task<(Mailbox Mailbox, Merchant Merchant)?> Find(int merchantId) =>
        database.Read<(Mailbox, Merchant)?>(async db =>
            await db.Set<Mailbox>().SingleOrDefaultAsync(box => box.MerchantId == merchantId) is { } found
                ? (found, await db.Set<Merchant>().SingleAsync(m => m.Id == merchantId))
                : null);

    public Task<List<string>> Known(int merchantId, IReadOnlyList<string> keys) => database.Read(db => db.Set<MailedFile>()
        .Where(f => f.MerchantId == merchantId && EF.Parameter(keys).Contains(f.Key))
        .Select(f => f.Key)
        .ToListAsync());
}

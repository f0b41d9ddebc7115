using Foodi.Domain.Mailboxes;
using Foodi.Domain.Merchants;

namespace Foodi.Data.Mailboxes;

/// <param name="Notices">The newest of them.</param>
internal sealed record MailboxState(string User, DateTimeOffset? WorkedAt, string? LastError, Page<MailedFile> Notices);

/// <param name="Account">Null if the restaurant has no mailbox.</param>
/// <param name="Since">Today, if it has none.</param>
internal sealed record MailboxSetup(string Restaurant, MailboxAccount? Account, DateOnly Since, int Version);

internal sealed class MailboxQueries(Database database, TimeProvider clock) : IQuery
{
    private const int NoticesAtOnce = 5;

    /// <returns>Null if the restaurant has no mailbox.</returns>
    public Task<MailboxState?> State(Caller caller, int merchantId) => database.Read(caller, async db =>
    {
        var id = caller.MerchantOverseenFor(Permissions.InventoryWrite) ?? merchantId;
        var notices = db.Set<MailedFile>().Where(f => f.MerchantId == id && f.Notice != null).OrderByDescending(f => f.Id);
        return id == merchantId && await Find(db, id) is { } found
            ? new MailboxState(
                found.Account.User, found.WorkedAt, found.LastError, await notices.ToPage(new(Size: NoticesAtOnce)))
            : null;
    });

    /// <returns>Null if there is no such restaurant.</returns>
    public Task<MailboxSetup?> Setup(Caller caller, int merchantId) => database.Read(caller, async db =>
    {
        caller.MustAdminister(Permissions.Manage);
        var found = await Find(db, merchantId);
        return await db.Set<Merchant>().SingleOrDefaultAsync(m => m.Id == merchantId) is { } merchant
            ? new MailboxSetup(
                merchant.Name,
                found?.Account,
                found?.Since ?? merchant.Calendar.DayOf(clock.GetUtcNow()),
                found?.Version ?? 0)
            : null;
    });

    private static Task<Mailbox?> Find(FoodiDb db, int merchantId) =>
        db.Set<Mailbox>().SingleOrDefaultAsync(box => box.MerchantId == merchantId);
}

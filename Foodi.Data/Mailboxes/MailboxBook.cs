using Foodi.Domain.Mailboxes;
using Foodi.Domain.Merchants;

namespace Foodi.Data.Mailboxes;

internal sealed class MailboxBook(FoodiDb db, IMerchantBook book) : IMailboxBook
{
    public Merchant Merchant => book.Merchant;

    private IQueryable<MailedFile> Files => db.Set<MailedFile>().Where(f => f.MerchantId == Merchant.Id);

    public Task<Mailbox?> Find() => db.Set<Mailbox>().SingleOrDefaultAsync(m => m.MerchantId == Merchant.Id);

    public Task<bool> HasFile(string key) => Files.AnyAsync(f => f.Key == key);

    public Task<List<MailedFile>> FilesWithNotice(IReadOnlyList<int> ids) =>
        Files.Where(f => f.Notice != null && EF.Parameter(ids).Contains(f.Id)).ToListAsync();

    public void Add(Mailbox mailbox) => db.Add(mailbox);

    public void Add(MailedFile file) => db.Add(file);

    public void Remove(Mailbox mailbox) => db.Remove(mailbox);
}

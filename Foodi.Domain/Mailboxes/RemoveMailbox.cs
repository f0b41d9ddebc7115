namespace Foodi.Domain.Mailboxes;

/// <summary>Forgets a mailbox and its secret. Its drafts stay, and its mail counts once if it is named again.</summary>
internal sealed class RemoveMailbox(IDoor<IMailboxBook> door) : IUseCase
{
    public async Task<Result<int>> Run(Caller caller, int merchantId) => caller.MayAdminister(Permissions.Manage)
        ? await door.Write(
            new WriteRequest(caller, merchantId) { MerchantId = merchantId }, (book, _) => Decide(book), id => id)
        : new Forbidden();

    private static async Task<Result<int>> Decide(IMailboxBook book)
    {
        if (await book.Find() is not { } mailbox)
        {
            return new NotFound("mailbox");
        }

        mailbox.ForgetFailure();
        book.Remove(mailbox);
        return mailbox.Id;
    }
}

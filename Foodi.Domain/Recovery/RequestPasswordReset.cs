using Foodi.Domain.Notifications;

namespace Foodi.Domain.Recovery;

/// <summary>Mails a link to an address if it has an account. Its caller must answer alike either way.</summary>
internal sealed class RequestPasswordReset(
    IUserDirectory users,
    ResetLinks links,
    IDoor<INotificationBook> door) : IUseCase
{
    public async Task Run(string email)
    {
        if (await users.FindByEmail(email) is not { Disabled: false } account)
        {
            return;
        }

        var about = FormattableString.Invariant($"password-reset:{account.Id}");
        var document = new Document(
            DocumentKind.PasswordReset,
            "Choose a new password for Foodi",
            [account.Email],
            $"Someone asked to reset {account.Name}'s password.",
            "The link works once, within an hour of being asked for. If you did not ask, ignore this: nothing has changed.",
            Link: new MailLink("Choose a new password", $"reset-password?token={links.TokenFor(account)}"));
        await door.Write(
            new WriteRequest(Caller.Foodi(account.MerchantId ?? await users.MerchantOfAdmin()), about),
            async (book, by) =>
            {
                await book.Withdraw(about);
                book.Add(new Notification(book.Merchant.Id, document, about, by.At));
                return new Result<string>(about);
            },
            name => name);
    }
}

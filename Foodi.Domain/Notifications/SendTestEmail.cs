using Foodi.Domain.Merchants;

namespace Foodi.Domain.Notifications;

/// <summary>Mails the caller's alert recipients at once, past the outbox, to show whether the settings work.</summary>
internal sealed class SendTestEmail(IMerchantDirectory merchants, IMailer mailer) : IUseCase
{
    public async Task<Result<SendReport>> Run(Caller caller)
    {
        if (!caller.May(Permissions.Manage))
        {
            return new Forbidden();
        }

        var merchant = await merchants.Own(caller);
        await mailer.Refresh();
        return await mailer.SendTest(merchant.Name, merchant.AlertRecipients);
    }
}

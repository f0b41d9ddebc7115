using Foodi.Domain.Merchants;

namespace Foodi.Domain.Onboarding;

[StoredName("NewInvitation")]
internal sealed record NewInvitation(int MerchantId);

/// <summary>Sends a new link to the merchant's contact address, when the last has expired or gone astray.</summary>
internal sealed class InviteOwner(IDoor<IOnboardingBook> door) : IUseCase
{
    public async Task<Result<MerchantSummary>> Run(Caller caller, int merchantId, string? key = null) =>
        caller.MayAdminister(Permissions.DeliveriesWrite)
            ? await door.Write(
                new WriteRequest(caller, new NewInvitation(merchantId), key) { MerchantId = merchantId },
                (book, by) => Invite(book, by.At),
                MerchantSummary.Of)
            : new Forbidden();

    public static async Task<Result<Merchant>> Invite(IOnboardingBook book, DateTimeOffset now)
    {
        if (!book.Merchant.IsActive)
        {
            return Merchant.Deactivated(book.Merchant.Name);
        }

        var invitation = await book.FindInvitation();
        if (invitation is null)
        {
            invitation = new Invitation(book.Merchant.Id);
            book.Add(invitation);
        }

        invitation.Send(now);
        return book.Merchant;
    }
}

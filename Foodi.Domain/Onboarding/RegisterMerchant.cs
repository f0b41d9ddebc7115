using Foodi.Domain.Merchants;

namespace Foodi.Domain.Onboarding;

/// <summary>Adds an unverified restaurant, and invites its owner.</summary>
internal sealed class RegisterMerchant(IDoor<IOnboardingBook> door) : IUseCase
{
    public async Task<Result<MerchantSummary>> Run(Caller caller, MerchantFields fields, string? key = null) =>
        caller.MayAdminister(Permissions.DeliveriesWrite)
            ? await door.Write(
                new Errand(caller, fields, key) { MerchantId = null },
                (book, by) => Decide(book, fields, by.At),
                MerchantSummary.Of)
            : new Forbidden();

    private static async Task<Result<Merchant>> Decide(IOnboardingBook book, MerchantFields fields, DateTimeOffset now)
    {
        var faults = new Faults();
        var details = fields.Details(faults, present: null);
        var currency = faults.CurrencyOf("currency", fields.Currency);
        var terms = fields.Terms(faults, new Terms(), currency);
        if (faults.Any)
        {
            return faults.Refuse();
        }

        await book.Open(Merchant.Registered(details, currency, terms));
        return await InviteOwner.Invite(book, now);
    }
}

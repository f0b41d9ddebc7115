using Foodi.Domain.Merchants;

namespace Foodi.Domain.Onboarding;

internal interface IOnboardingBook : IMerchantBook
{
    /// <summary>Gives a new merchant its id, and makes this its book for the rest of the transaction.</summary>
    Task Open(Merchant merchant);

    Task<Invitation?> FindInvitation();

    void Add(Invitation invitation);

    void Record(IDomainEvent happened);

    void Add(KycStep step);
}

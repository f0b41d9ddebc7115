using Foodi.Domain.Merchants;

namespace Foodi.Domain.Onboarding;

internal interface IInvitations
{
    /// <returns>Null if the link is unknown, used or expired, or its merchant is deactivated.</returns>
    Task<MerchantSummary?> Inviter(string secret);

    /// <summary>Uses the link up and makes the account, both or neither.</summary>
    Task<Result<Account>> Accept(string secret, NewAccount owner);
}

/// <summary>Makes a merchant's first manager. The link is the permission.</summary>
internal sealed class AcceptInvitation(IInvitations invitations) : IUseCase
{
    public static NotFound Spent { get; } = new("invitation");

    public async Task<Result<Account>> Run(string secret, string? name, string? email, string? password)
    {
        var errors = new FieldErrors();
        var owner = new UserRequest(name, email, Role.Manager, password).Read(errors);
        return errors.Any ? errors.Refuse() : await invitations.Accept(secret, owner);
    }
}

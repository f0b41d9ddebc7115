namespace Foodi.Domain.Access;

/// <param name="Fields">A blank password keeps the present one.</param>
/// <param name="KeepsTokens">Leaves their tokens working although they lose the right to make any.</param>
internal sealed record UserEdit(
    int Id,
    string Version,
    UserRequest Fields,
    bool Disabled,
    bool KeepsTokens = false,
    bool EndsTwoFactor = false);

internal sealed class EditUser(IUserDirectory users, ITokenStore tokens, TimeProvider clock) : IUseCase
{
    /// <summary>Whether an edit takes away rights that the user's tokens would still carry.</summary>
    public static bool EndsTokens(Account before, Role role, bool disabled) =>
        (disabled && !before.Disabled) || !role.Grants().HasFlag(before.Role.Grants());

    /// <summary>The names of the live tokens that one of the caller's colleagues has made.</summary>
    public async Task<List<string>> TokensOf(Caller caller, int userId) =>
        await users.Find(userId) is { } user && user.MerchantId == caller.MerchantFor(Permissions.Manage)
            && caller.May(user.Role.Grants())
            ? (await tokens.MadeBy(user)).ConvertAll(token => $"{token.Name} (…{token.Ending})")
            : [];

    public async Task<Result<Account>> Run(Caller caller, UserEdit edit)
    {
        if (!caller.May(Permissions.Manage | edit.Fields.Role.Grants()))
        {
            return new Forbidden();
        }

        var account = await users.Find(edit.Id);
        if (account is null || account.MerchantId != caller.MerchantId)
        {
            return new NotFound("user");
        }

        if (!caller.May(account.Role.Grants()))
        {
            return new Forbidden("Only an admin can change an admin.");
        }

        var errors = new FieldErrors();
        var (name, email, role, password, _) = edit.Fields.Read(errors);
        if (errors.Any)
        {
            return errors.Refuse();
        }

        // Whoever edits keeps their own access, so there is always someone left who can.
        if (account.Id == caller.UserId
            && (role != account.Role || edit.Disabled || password != "" || edit.EndsTwoFactor))
        {
            return new Conflict("own_account", "You cannot change your own role, access or password here.");
        }

        var edited =
            account with
            {
                Name = name,
                Email = email,
                Role = role,
                Disabled = edit.Disabled,
                Version = edit.Version,
                HasTwoFactor = !edit.EndsTwoFactor,
            };
        var saved = await users.Update(edited, password == "" ? null : password, caller.Name);
        if (!saved.IsRefused && !edit.KeepsTokens && EndsTokens(account, role, edit.Disabled))
        {
            foreach (var token in await tokens.MadeBy(account))
            {
                await tokens.Revoke(token.Id, new Stamp(caller.Name, clock.GetUtcNow()));
            }
        }

        return saved;
    }
}

namespace Foodi.Domain.Access;

/// <param name="Fields">A blank password keeps the present one.</param>
internal sealed record UserEdit(int Id, string Version, UserRequest Fields, bool Disabled);

internal sealed class EditUser(IUserDirectory users) : IUseCase
{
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
        if (account.Id == caller.UserId && (role != account.Role || edit.Disabled || password != ""))
        {
            return new Conflict("own_account", "You cannot change your own role, access or password here.");
        }

        var edited =
            account with { Name = name, Email = email, Role = role, Disabled = edit.Disabled, Version = edit.Version };
        return await users.Update(edited, password == "" ? null : password);
    }
}

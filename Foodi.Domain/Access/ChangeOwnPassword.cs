namespace Foodi.Domain.Access;

internal sealed class ChangeOwnPassword(IUserDirectory users) : IUseCase
{
    public async Task<Result<Account>> Run(Caller caller, string current, string password)
    {
        if (caller.UserId is not { } id)
        {
            return new Forbidden();
        }

        if (!await users.HasPassword(id, current) || await users.Find(id) is not { } account)
        {
            return new Invalid("current_password", "This is not your password, or there have been too many wrong tries.");
        }

        return await users.Update(account, password, caller.Name);
    }
}

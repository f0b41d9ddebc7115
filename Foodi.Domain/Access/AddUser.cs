namespace Foodi.Domain.Access;

internal sealed record UserRequest(string? Name, string? Email, Role Role, string? Password)
{
    public NewAccount Read(Faults faults) =>
        new(faults.Text("name", Name), faults.Email("email", Email), Role, Password ?? "");
}

internal sealed class AddUser(IUserDirectory users) : IUseCase
{
    public async Task<Result<Account>> Run(Caller caller, UserRequest request)
    {
        if (!caller.May(Permissions.Manage | request.Role.Grants()))
        {
            return new Forbidden();
        }

        var faults = new Faults();
        var account = request.Read(faults);
        return faults.Any ? faults.Refuse() : await users.Add(caller.OwnMerchantId, account);
    }
}

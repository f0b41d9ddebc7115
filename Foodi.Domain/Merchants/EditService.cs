namespace Foodi.Domain.Merchants;

internal sealed class EditService(IDoor<IMerchantBook> door) : IUseCase
{
    /// <param name="version">The merchant's, as it was read.</param>
    public async Task<Result<MerchantSummary>> Run(Caller caller, ServiceFields fields, int? version = null) =>
        caller.May(Permissions.Manage)
            ? await door.Write(
                new WriteRequest(caller, fields),
                (book, _) => Task.FromResult(Decide(book.Merchant, fields, version)),
                MerchantSummary.Of)
            : new Forbidden();

    private static Result<Merchant> Decide(Merchant merchant, ServiceFields fields, int? version)
    {
        var errors = new FieldErrors();
        var settings = fields.Read(errors, merchant.Service);
        if (errors.Any || (version ?? merchant.Version) != merchant.Version)
        {
            return errors.Refusal ?? Conflict.EditedMeanwhile("these settings");
        }

        merchant.Serve(settings);
        merchant.NoteEdit();
        return merchant;
    }
}

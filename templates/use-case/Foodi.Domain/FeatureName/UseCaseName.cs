namespace Foodi.Domain.FeatureName;

internal sealed record UseCaseNameRequest(string? Note);

/// <summary>Replace the port, the permission and the decision with the feature's own.</summary>
internal sealed class UseCaseName(IDoor<Merchants.IMerchantBook> door) : IUseCase
{
    public async Task<Result<string>> Run(Caller caller, UseCaseNameRequest request, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, request, key),
                (book, by) => Task.FromResult(Decide(book, request, by)),
                made => made)
            : new Forbidden();

    private static Result<string> Decide(Merchants.IMerchantBook book, UseCaseNameRequest request, Stamp by)
    {
        var errors = new FieldErrors();
        var note = errors.Text("note", request.Note);
        return errors.Any ? errors.Refuse() : $"{by.Name} at {book.Merchant.Name}: {note}";
    }
}

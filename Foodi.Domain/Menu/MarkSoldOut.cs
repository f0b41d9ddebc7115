namespace Foodi.Domain.Menu;

internal sealed record SoldOutMark(int ProductId, bool SoldOut);

/// <summary>Takes a dish off the till for now, or puts it back.</summary>
internal sealed class MarkSoldOut(IDoor<IMenuBook> door) : IUseCase
{
    public async Task<Result<ProductSummary>> Run(Caller caller, SoldOutMark mark) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(new WriteRequest(caller, mark), (book, _) => Decide(book, mark), SavedProduct.Summary)
            : new Forbidden();

    private static async Task<Result<SavedProduct>> Decide(IMenuBook book, SoldOutMark mark)
    {
        if (await book.Find(mark.ProductId) is not { } product)
        {
            return new NotFound("product");
        }

        product.MarkSoldOut(mark.SoldOut);
        return new SavedProduct(
            product,
            await Cookbook.Open([product.Id], book.Find, book.Stock),
            book.Merchant.Pricing);
    }
}

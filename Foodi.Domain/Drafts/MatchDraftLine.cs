using Foodi.Domain.Buying;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Drafts;

/// <param name="Quantity">How much of the ingredient one of the line's quantity is, in <paramref name="Unit"/>.</param>
[StoredName("LineAnswer")]
internal sealed record LineAnswer(
    int DraftId,
    int Line,
    int? SupplierId,
    LineMeaning Meaning,
    int? IngredientId = null,
    decimal? Quantity = null,
    string? Unit = null);

/// <summary>Remembers what a supplier's line is, for this draft and all of theirs that follow.</summary>
internal sealed class MatchDraftLine(IDoor<IDraftBook> door) : IUseCase
{
    public async Task<Result<int>> Run(Caller caller, LineAnswer answer) => caller.May(Permissions.InventoryWrite)
        ? await door.Write(new WriteRequest(caller, answer), (book, _) => Decide(book, answer), line => line)
        : new Forbidden();

    private static async Task<Result<int>> Decide(IDraftBook book, LineAnswer answer)
    {
        if ((await book.Find(answer.DraftId))?.Paper is not { } paper
            || BilledItem.AllOf(paper, book.Merchant.Country).ElementAtOrDefault(answer.Line) is not { } item)
        {
            return new NotFound("line");
        }

        var errors = new FieldErrors();
        if (await book.Buying.ReadSupplier(errors, answer.SupplierId) is not { } supplier)
        {
            return errors.Refuse();
        }

        var memory = await LineMemory.Open(book, supplier.Id);
        if (answer.Meaning != LineMeaning.Goods)
        {
            memory.Remember(item, answer.Meaning);
            return answer.Line;
        }

        if (await book.Buying.Stock.Find(answer.IngredientId ?? 0) is not { } ingredient)
        {
            return new Invalid("inventory_item_id", "Choose one of this restaurant's ingredients.");
        }

        var each = errors.OnPaper(ingredient.Sizes, answer.Quantity, answer.Unit);
        if (each > Pack.MaxAmount)
        {
            errors.Add("quantity", "This is more than a pack can hold.");
        }

        if ((ingredient.ObjectionToStock ?? errors.Refusal) is { } refusal)
        {
            return refusal;
        }

        memory.RememberGoods(item, ingredient, each);
        return answer.Line;
    }
}

using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <summary>Says from whom an ingredient is bought, and in what, which is then its preferred offer.</summary>
internal sealed class SetPack(IDoor<IBuyingBook> door) : IUseCase
{
    /// <param name="fields">Null deletes the preferred offer, and prefers no other.</param>
    public async Task<Result<IngredientSummary>> Run(Caller caller, int ingredientId, PackFields? fields) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, ingredientId),
                (book, _) => Decide(book, ingredientId, fields),
                set => set)
            : new Forbidden();

    private static async Task<Result<IngredientSummary>> Decide(IBuyingBook book, int ingredientId, PackFields? fields)
    {
        if (await OfferList.Open(book, ingredientId) is not { Ingredient: var ingredient } offers)
        {
            return new NotFound("ingredient");
        }

        if (fields?.Version is { } seen && ingredient.WasEditedSince(seen))
        {
            return Conflict.EditedMeanwhile(ingredient.Name);
        }

        var (errors, preferred) = (new FieldErrors(), offers.Preferred);
        var pack = fields?.Read(errors, ingredient, book.Merchant.Currency);
        if (fields?.SupplierId is not null)
        {
            await book.ReadSupplier(errors, fields.SupplierId);
        }

        if (errors.Any)
        {
            return errors.Refuse();
        }

        if (pack is not null)
        {
            offers.SetPreferred(fields!.SupplierId, pack);
            return IngredientSummary.Of(ingredient, book.Merchant.Currency);
        }

        offers.Prefer(offer: null);
        if (preferred is not null)
        {
            offers.Remove(preferred);
        }

        return IngredientSummary.Of(ingredient, book.Merchant.Currency);
    }
}

using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <summary>A pack is <paramref name="Count"/> × <paramref name="Size"/> <paramref name="Unit"/>.</summary>
/// <param name="Price">Of one pack.</param>
/// <param name="Name">Of the pack, such as "case".</param>
/// <param name="Code">What the supplier calls it.</param>
/// <param name="Preferred">
/// True makes it the ingredient's own pack and supplier. Its first offer is that anyway.
/// </param>
internal sealed record OfferFields(
    int? SupplierId,
    decimal? Size,
    decimal? Price,
    string? Unit = null,
    int? Count = null,
    string? Name = null,
    string? Code = null,
    bool? Preferred = null);

/// <summary>
/// Adds or replaces an offer. Adding one that its supplier has already, by code or by size, replaces that.
/// </summary>
internal sealed class SaveOffer(IDoor<IBuyingBook> door) : IUseCase
{
    /// <param name="id">Null for a new offer.</param>
    public async Task<Result<OfferSummary>> Run(
        Caller caller,
        int ingredientId,
        int? id,
        OfferFields fields,
        string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, new Offering(ingredientId, fields), key),
                (book, _) => Decide(book, ingredientId, id, fields),
                saved => OfferSummary.Of(saved.Offer, saved.Ingredient))
            : new Forbidden();

    private static async Task<Result<Saved>> Decide(IBuyingBook book, int ingredientId, int? id, OfferFields fields)
    {
        var offers = await OfferList.Open(book, ingredientId);
        var offer = offers?.Find(id);
        if (offers is null || (id is not null && offer is null))
        {
            return new NotFound(offers is null ? "ingredient" : "offer");
        }

        var errors = new FieldErrors();
        var pack = new PackFields(fields.Size, fields.Price, Count: fields.Count, Unit: fields.Unit, Name: fields.Name)
            .Read(errors, offers.Ingredient, book.Merchant.Currency);
        var code = errors.OptionalText("code", fields.Code, Offer.CodeLength);
        await book.ReadSupplier(errors, fields.SupplierId);
        var same = offers.Matching(fields.SupplierId, pack, code);
        if (offer is not null && same is not null && same != offer)
        {
            errors.Add(code is null ? "size" : "code", "This supplier has another offer like this one.");
        }

        if ((offer ??= same) is null && offers.IsFull)
        {
            errors.Add("supplier_id", $"An ingredient has at most {OfferList.MaxOffers} offers.");
        }

        if (errors.Any)
        {
            return errors.Refuse();
        }

        offer = offers.Save(offer, fields.SupplierId, pack, id is null ? code ?? offer?.Code : code);
        if (fields.Preferred == true)
        {
            offers.Prefer(offer);
        }

        return new Saved(offer, offers.Ingredient);
    }

    private sealed record Saved(Offer Offer, Ingredient Ingredient);

    [StoredName("Offering")]
    private sealed record Offering(int IngredientId, OfferFields Fields);
}

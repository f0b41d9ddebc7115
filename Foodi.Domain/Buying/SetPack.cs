using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <summary>
/// A pack is <paramref name="Count"/> × <paramref name="Size"/> <paramref name="Unit"/>, at <paramref name="Price"/>.
/// </summary>
internal sealed record PackFields(
    decimal? Size,
    decimal? Price,
    int? SupplierId = null,
    int? Count = null,
    string? Unit = null,
    string? Name = null,
    int? Version = null)
{
    public Pack Read(FieldErrors errors, Ingredient ingredient, Currency currency)
    {
        var unit = errors.UnitLike("unit", Unit, ingredient.Unit, ingredient.Name);
        var count = errors.Whole("count", Count ?? 1, 1, Pack.MaxAtOnce);
        var each = errors.AmountAdded("size", Size, unit);
        if ((decimal)each.Millionths * count > Pack.MaxAmount.Millionths)
        {
            errors.Add("size", $"A pack holds at most {Pack.MaxAmount.Describe(unit)}.");
        }

        var name = errors.OptionalText("name", Name, maxLength: 40) ?? Pack.AsUnit;
        return new Pack(name, count, each, unit, errors.Price("price", Price, currency));
    }
}

/// <summary>Says from whom an ingredient is bought, and in what.</summary>
internal sealed class SetPack(IDoor<IBuyingBook> door) : IUseCase
{
    /// <param name="fields">Null takes the pack and the supplier away.</param>
    public async Task<Result<IngredientSummary>> Run(Caller caller, int ingredientId, PackFields? fields) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, ingredientId),
                (book, _) => Decide(book, ingredientId, fields),
                set => set)
            : new Forbidden();

    private static async Task<Result<IngredientSummary>> Decide(IBuyingBook book, int ingredientId, PackFields? fields)
    {
        if (await book.Stock.Find(ingredientId) is not { } ingredient)
        {
            return new NotFound("ingredient");
        }

        if (fields?.Version is { } seen && ingredient.WasEditedSince(seen))
        {
            return Conflict.EditedMeanwhile(ingredient.Name);
        }

        var errors = new FieldErrors();
        var pack = fields?.Read(errors, ingredient, book.Merchant.Currency);
        if (fields?.SupplierId is { } supplierId && await book.FindSupplier(supplierId) is null)
        {
            errors.Add("supplier_id", "Choose one of this restaurant's suppliers.");
        }

        if (errors.Any)
        {
            return errors.Refuse();
        }

        ingredient.BuyFrom(fields?.SupplierId, pack);
        return IngredientSummary.Of(ingredient, book.Merchant.Currency);
    }
}

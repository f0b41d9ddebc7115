namespace Foodi.Domain.Stock;

internal sealed class AddIngredient(IDoor<IStockBook> door) : IUseCase
{
    public async Task<Result<IngredientSummary>> Run(Caller caller, IngredientFields fields, string? key = null)
    {
        if (!caller.May(Permissions.InventoryWrite))
        {
            return new Forbidden();
        }

        return await door.Write(
            new Errand(caller, fields, key),
            (book, by) => Decide(book, fields, by),
            made => IngredientSummary.Of(made.Ingredient, made.Currency));
    }

    private static async Task<Result<(Ingredient Ingredient, Currency Currency)>> Decide(
        IStockBook book,
        IngredientFields fields,
        Stamp by)
    {
        var faults = new Faults();
        var unit = faults.UnitOf("unit", fields.Unit);
        var opening = faults.Level("quantity", fields.Quantity, unit);
        var details = fields.ApplyTo(IngredientDetails.Of("", "", unit, opening), book.Merchant.Currency, faults);
        var retired = faults.Choice("status", fields.Status, IngredientStatus.Active) == IngredientStatus.Discontinued;
        if (retired && opening > Quantity.Zero)
        {
            faults.Add("quantity", "A discontinued item holds no stock.");
        }

        faults.CheckRoomFor(opening, opening.In(unit) * details.UnitCost, "price");
        if (faults.Any)
        {
            return faults.Refuse();
        }

        if (await book.FindBySku(details.Sku) is { } owner)
        {
            return Sku.Taken(details.Sku, owner.Name);
        }

        var ingredient = new Ingredient(book.Merchant.Id, details, opening, by);
        if (retired)
        {
            ingredient.Retire(by);
        }

        book.Add(ingredient);
        return (ingredient, book.Merchant.Currency);
    }
}

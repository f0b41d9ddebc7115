namespace Foodi.Domain.Menu;

/// <param name="Category">Null for the whole menu.</param>
internal sealed record MenuTax(decimal? TaxPercent, string? Category = null);

/// <summary>Gives many dishes one rate of tax.</summary>
internal sealed class TaxDishes(IDoor<IMenuBook> door) : IUseCase
{
    /// <returns>How many dishes have it now.</returns>
    public async Task<Result<int>> Run(Caller caller, MenuTax tax) => caller.May(Permissions.InventoryWrite)
        ? await door.Write(new WriteRequest(caller, tax), (book, _) => Decide(book, tax), count => count)
        : new Forbidden();

    private static async Task<Result<int>> Decide(IMenuBook book, MenuTax tax)
    {
        var errors = new FieldErrors();
        var percent = Pricing.ReadPercent(errors, "tax_percent", tax.TaxPercent);
        if (errors.Any)
        {
            return errors.Refuse();
        }

        var dishes = await book.InCategory(tax.Category);
        foreach (var dish in dishes.Where(dish => dish.TaxPercent != percent))
        {
            dish.TaxAt(percent);
        }

        return dishes.Count;
    }
}

using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

/// <param name="InventoryItemIds">In shelf order. They stay as they are, if left out.</param>
/// <param name="Version">
/// The version that was read. If given, the edit is refused when someone else has saved since.
/// </param>
[StoredName("AreaFields")]
internal sealed record AreaFields(string? Name, IReadOnlyList<int>? InventoryItemIds = null, int? Version = null);

internal sealed class SaveArea(IDoor<ICountBook> door) : IUseCase
{
    /// <param name="id">Null for a new area.</param>
    public async Task<Result<AreaSummary>> Run(Caller caller, int? id, AreaFields fields, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, fields, key),
                (book, _) => Decide(book, id, fields),
                AreaSummary.Of)
            : new Forbidden();

    private static async Task<Result<Area>> Decide(ICountBook book, int? id, AreaFields fields)
    {
        var areas = await book.Areas();
        var area = areas.Find(each => each.Id == id);
        if (id is not null && area is null)
        {
            return new NotFound("area");
        }

        if (area is not null && fields.Version is { } seen && seen != area.Version)
        {
            return Conflict.EditedMeanwhile(area.Name);
        }

        var errors = new FieldErrors();
        var name = errors.Text("name", fields.Name ?? area?.Name);
        if (areas.Exists(other => other != area && other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            errors.Add("name", "Another area has this name.");
        }

        if (area is null && areas.Count >= Area.MaxPerMerchant)
        {
            errors.Add("name", $"A restaurant has at most {Area.MaxPerMerchant} areas.");
        }

        var ids = fields.InventoryItemIds ?? area?.IngredientIds ?? [];
        if (await FaultOf(ids, book.Stock) is { } fault)
        {
            errors.Add("inventory_item_ids", fault);
        }

        if (errors.Any)
        {
            return errors.Refuse();
        }

        if (area is null)
        {
            area = new Area(book.Stock.Merchant.Id, name, ids);
            book.Add(area);
            return area;
        }

        area.Edit(name, ids);
        return area;
    }

    private static async Task<string?> FaultOf(IReadOnlyList<int> ids, IStockBook book)
    {
        if (ids.Count > Area.MaxIngredients)
        {
            return $"An area has at most {Area.MaxIngredients:N0} ingredients.";
        }

        var stock = await book.Find(ids);
        return ids.Except(stock.Keys).ToList() is [var unknown, ..] ? $"There is no ingredient {unknown}."
            : ids.CountBy(id => id).Where(each => each.Value > 1).ToList() is [var twice, ..]
                ? $"{stock[twice.Key].Name} is in this area twice."
            : null;
    }
}

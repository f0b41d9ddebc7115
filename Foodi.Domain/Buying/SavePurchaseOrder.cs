using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <param name="Price">Of one pack. As it stands, if left out.</param>
/// <param name="OfferId">Which of the supplier's offers it is. The preferred or cheapest, if left out.</param>
internal sealed record PurchaseLineFields(int? InventoryItemId, int? Packs, decimal? Price = null, int? OfferId = null);

/// <param name="SupplierId">For a new order; an order's supplier never changes.</param>
/// <param name="WantedOn">
/// A day, such as 2026-03-10. If left out, it is the first on which the supplier can deliver.
/// </param>
[StoredName("PurchaseOrderFields")]
internal sealed record PurchaseOrderFields(
    IReadOnlyList<PurchaseLineFields?>? Lines,
    int? SupplierId = null,
    string? Note = null,
    int? Version = null,
    string? WantedOn = null);

/// <summary>Writes a purchase order by hand, or rewrites one of which nothing has come yet.</summary>
internal sealed class SavePurchaseOrder(IDoor<IBuyingBook> door) : IUseCase
{
    /// <param name="id">Null for a new order.</param>
    public async Task<Result<PurchaseOrderSummary>> Run(
        Caller caller,
        int? id,
        PurchaseOrderFields fields,
        string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, fields, key),
                (book, by) => Decide(book, id, fields, by),
                Purchase.Summary)
            : new Forbidden();

    private static async Task<Result<Purchase>> Decide(IBuyingBook book, int? id, PurchaseOrderFields fields, Stamp by)
    {
        var opened = id is { } existing ? await Purchase.Open(book, existing, fields.Version) : null;
        if (opened is { IsRefused: true })
        {
            return opened;
        }

        var order = opened?.Value.Order;
        if (order is { IsEditable: false })
        {
            return order.Cannot("edited");
        }

        if (fields.Lines is not { Count: > 0 and <= PurchaseOrder.MaxLines } given)
        {
            return new Invalid("lines", $"A purchase order has between 1 and {PurchaseOrder.MaxLines} lines.");
        }

        var errors = new FieldErrors();
        var supplier = opened?.Value.Supplier ?? await book.ReadSupplier(errors, fields.SupplierId);
        var stock = await book.Stock.Find(given.Select(line => line?.InventoryItemId).OfType<int>());
        var lines = Read(
            errors,
            given,
            await OfferList.Open(book, stock.Values),
            supplier?.Id ?? 0,
            order,
            book.Merchant.Currency);
        var note = errors.OptionalText("note", fields.Note, FieldErrors.NoteLength, multiline: true);
        var wantedOn = ReadDay(errors, fields.WantedOn, book.Merchant.Calendar.DayOf(by.Clock));
        if ((errors.Refusal ?? (order is null ? supplier!.ObjectionToOrder() : null)) is { } refusal)
        {
            return refusal;
        }

        if (order is null)
        {
            order = new PurchaseOrder(supplier!, await book.LastNumber() + 1, [], by);
            book.Add(order);
        }

        order.Edit(lines, note, wantedOn);
        return new Purchase(order, supplier!);
    }

    private static DateOnly? ReadDay(FieldErrors errors, string? text, DateOnly today)
    {
        var day = errors.OptionalDay("wanted_on", text);
        if (day < today || day > today.AddDays(Supplier.MaxLeadDays))
        {
            errors.Add("wanted_on", $"Use a day within a year from today, such as {today:O}.");
        }

        return day;
    }

    private static List<PurchaseLine> Read(
        FieldErrors errors,
        IReadOnlyList<PurchaseLineFields?> given,
        Dictionary<int, OfferList> offers,
        int supplierId,
        PurchaseOrder? order,
        Currency currency)
    {
        List<PurchaseLine> lines = [];
        foreach (var (i, line) in given.Index())
        {
            var list = offers.GetValueOrDefault(line?.InventoryItemId ?? 0);
            var (ingredient, named) = (list?.Ingredient, list?.Find(line?.OfferId));
            var written = order?.Lines.FirstOrDefault(known => known.IngredientId == ingredient?.Id);
            var kept = named is null || named.Id == written?.OfferId ? written : null;
            var offer = named ?? (kept is null ? list?.From(supplierId) : list?.Find(kept.OfferId));
            var pack = kept?.Pack ?? offer?.Pack ?? ingredient?.Pack;
            if (line is null || ingredient is not { HoldsStock: true } || pack is null)
            {
                errors.Add(
                    $"lines[{i}].inventory_item_id",
                    "Choose one of this restaurant's ingredients that has a pack.");
                continue;
            }

            if (lines.Exists(earlier => earlier.IngredientId == ingredient.Id))
            {
                errors.Add($"lines[{i}].inventory_item_id", $"{ingredient.Name} is already in this order.");
            }

            if (line.OfferId is not null && line.OfferId != written?.OfferId && named?.SupplierId != supplierId)
            {
                errors.Add($"lines[{i}].offer_id", $"Choose one of this supplier's offers of {ingredient.Name}.");
            }

            var price = errors.Price($"lines[{i}].price", line.Price ?? pack.Price, currency);
            var packs = errors.Whole($"lines[{i}].packs", line.Packs, 1, Pack.MaxAtOnce);
            lines.Add(
                new PurchaseLine(
                    ingredient.Id,
                    ingredient.Name,
                    pack with { Price = price },
                    packs,
                    offer?.Id,
                    offer?.Code ?? kept?.Code));
        }

        return lines;
    }
}

using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <param name="Price">Of one pack, as invoiced. As ordered, if left out.</param>
internal sealed record ReceiptLine(int? InventoryItemId, decimal? Packs, decimal? Price = null);

/// <param name="Lines">What came. All that is outstanding, if left out.</param>
/// <param name="Version">Required with lines: it is what tells a second part from the first one entered twice.</param>
internal sealed record ReceiptFields(
    IReadOnlyList<ReceiptLine?>? Lines = null,
    string? Invoice = null,
    int? Version = null);

internal sealed class ReceivePurchaseOrder(IDoor<IBuyingBook> door) : IUseCase
{
    public async Task<Result<PurchaseOrderSummary>> Run(
        Caller caller,
        int id,
        ReceiptFields receipt,
        string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, new Receiving(id, receipt), key),
                (book, by) => Decide(book, id, receipt, by),
                Purchase.Summary)
            : new Forbidden();

    private static async Task<Result<Purchase>> Decide(IBuyingBook book, int id, ReceiptFields receipt, Stamp by)
    {
        var opened = await Purchase.Open(book, id, receipt.Version);
        if (opened.IsRefused || !opened.Value.Order.IsOpen)
        {
            return opened.Refusal ?? opened.Value.Order.Cannot("received");
        }

        var errors = new FieldErrors();
        var order = opened.Value.Order;
        var invoice = errors.OptionalText("invoice", receipt.Invoice);
        var stock = await book.Stock.Find(order.Lines.Select(line => line.IngredientId));
        var arrivals = Read(errors, receipt.Lines ?? Outstanding(order), order, stock, book.Merchant.Currency);
        if (receipt is { Lines: not null, Version: null })
        {
            errors.Add(
                "version",
                "Send the order's version with its lines, so that the same part cannot be received twice.");
        }

        var retired =
            arrivals.Select(arrival => arrival.Ingredient.ObjectionToStock).FirstOrDefault(found => found is not null);
        if ((errors.Refusal ?? retired) is { } refusal)
        {
            return refusal;
        }

        arrivals.ForEach(arrival => order.Receive(arrival.Ingredient, arrival.Packs, arrival.Price, invoice, by));
        return opened;
    }

    private static List<ReceiptLine?> Outstanding(PurchaseOrder order) =>
        [.. order.Lines.Select(line => new ReceiptLine(line.IngredientId, line.Pack.CountIn(line.Outstanding)))];

    private static List<(Ingredient Ingredient, decimal Packs, decimal Price)> Read(
        FieldErrors errors,
        IReadOnlyList<ReceiptLine?> given,
        PurchaseOrder order,
        IReadOnlyDictionary<int, Ingredient> stock,
        Currency currency)
    {
        List<(Ingredient Ingredient, decimal Packs, decimal Price)> arrivals = [];
        var unnamed = order.Lines.ToDictionary(line => line.IngredientId);
        foreach (var (i, came) in given.Take(PurchaseOrder.MaxLines + 1).Index())
        {
            if (came?.InventoryItemId is not { } id || !unnamed.Remove(id, out var line)
                || line.Pack.Unit.Dimension != stock[id].Unit.Dimension)
            {
                errors.Add($"lines[{i}].inventory_item_id", "Name each of this order's ingredients at most once.");
            }
            else if (came.Packs is not (>= 0 and <= Pack.MaxAtOnce and var packs) || Math.Round(packs, 4) != packs)
            {
                errors.Add($"lines[{i}].packs", $"Use a number from 0 to {Pack.MaxAtOnce:N0}, with at most 4 decimals.");
            }
            else if (packs > 0)
            {
                var price = errors.Price($"lines[{i}].price", came.Price ?? line.Pack.Price, currency);
                errors.CheckRoomFor(
                    stock[id].OnHand + line.Pack.Times(packs),
                    stock[id].Worth + (price * packs),
                    $"lines[{i}].packs");
                arrivals.Add((stock[id], packs, price));
            }
        }

        if (arrivals.Count == 0 && !errors.Any)
        {
            errors.Add("lines", "Enter at least one pack.");
        }

        return arrivals;
    }

    [StoredName("Receiving")]
    private sealed record Receiving(int Id, ReceiptFields Receipt);
}

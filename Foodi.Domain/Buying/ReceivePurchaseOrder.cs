using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <param name="Price">Of one pack, as invoiced. As ordered, if left out.</param>
/// <param name="Quantity">What came, in <paramref name="Unit"/>, in place of a number of packs.</param>
/// <param name="Unit">The ingredient's own, if left out.</param>
internal sealed record ReceiptLine(
    int? InventoryItemId,
    decimal? Packs = null,
    decimal? Price = null,
    decimal? Quantity = null,
    string? Unit = null);

/// <param name="Lines">What came. All that is outstanding, if left out.</param>
/// <param name="Version">Required with lines: it is what tells a second part from the first one entered twice.</param>
internal sealed record ReceiptFields(
    IReadOnlyList<ReceiptLine?>? Lines = null,
    string? Invoice = null,
    int? Version = null,
    string? HappenedAt = null);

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
        var cause = new MovementCause(MovementKind.Delivery, errors.OptionalText("invoice", receipt.Invoice))
        {
            HappenedAt = errors.PastTime("happened_at", receipt.HappenedAt, by.At),
        };
        var stock = await book.Stock.Find(order.Lines.Select(line => line.IngredientId));
        var arrivals = Read(errors, receipt.Lines, order, stock, book.Merchant.Currency);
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

        return await LedgerWriter.Run(book.Stock, by, async ledger =>
        {
            foreach (var (ingredient, amount, price) in arrivals)
            {
                await ledger.Enter(ingredient, order.Receive(ingredient.Id, amount, price, cause));
            }

            return opened.Value;
        });
    }

    /// <param name="given">Null for all that is outstanding.</param>
    private static List<Arrival> Read(
        FieldErrors errors,
        IReadOnlyList<ReceiptLine?>? given,
        PurchaseOrder order,
        IReadOnlyDictionary<int, Ingredient> stock,
        Currency currency)
    {
        List<Arrival> arrivals = [];
        var unnamed = order.Lines.ToDictionary(line => line.IngredientId);
        var lines = given ?? [.. order.Lines.Select(line => new ReceiptLine(line.IngredientId))];
        foreach (var (i, came) in lines.Take(PurchaseOrder.MaxLines + 1).Index())
        {
            if (came?.InventoryItemId is not { } id || !unnamed.Remove(id, out var line)
                || line.Pack.Unit.Dimension != stock[id].Unit.Dimension)
            {
                errors.Add($"lines[{i}].inventory_item_id", "Name each of this order's ingredients at most once.");
                continue;
            }

            var amount = given is null ? line.Outstanding : AmountOf(errors, $"lines[{i}]", came, line.Pack, stock[id]);
            if (amount >= Quantity.Trace)
            {
                var price = errors.Price($"lines[{i}].price", came.Price ?? line.Pack.Price, currency);
                var cost = (line.Pack with { Price = price }).CostOf(amount);
                errors.CheckRoomFor(stock[id].OnHand + amount, stock[id].Worth + cost, $"lines[{i}].packs");
                arrivals.Add(new Arrival(stock[id], amount, price));
            }
        }

        if (arrivals.Count == 0 && !errors.Any)
        {
            errors.Add("lines", "Enter at least one pack.");
        }

        return arrivals;
    }

    private static Quantity AmountOf(FieldErrors errors, string line, ReceiptLine came, Pack pack, Ingredient ingredient)
    {
        if (came is { Packs: not null, Quantity: not null })
        {
            errors.Add($"{line}.quantity", "Give either packs or quantity, not both.");
            return Quantity.Zero;
        }

        if (came.Quantity is not null && !StockFieldReaders.MeansPacks(came.Unit))
        {
            var unit = errors.UnitLike($"{line}.unit", came.Unit, ingredient.Unit, ingredient.Name);
            var amount = errors.Level($"{line}.quantity", came.Quantity, unit);
            if (pack.CountIn(amount) <= Pack.MaxAtOnce)
            {
                return amount;
            }

            errors.Add($"{line}.quantity", $"This is more than {Pack.MaxAtOnce:N0} packs.");
        }
        else if ((came.Packs ?? came.Quantity) is >= 0 and <= Pack.MaxAtOnce and var packs && Math.Round(packs, 4) == packs)
        {
            return pack.Times(packs);
        }
        else
        {
            errors.Add($"{line}.packs", $"Use a number from 0 to {Pack.MaxAtOnce:N0}, with at most 4 decimals.");
        }

        return Quantity.Zero;
    }

    /// <param name="Price">Of one pack.</param>
    private sealed record Arrival(Ingredient Ingredient, Quantity Amount, decimal Price);

    [StoredName("Receiving")]
    private sealed record Receiving(int Id, ReceiptFields Receipt);
}

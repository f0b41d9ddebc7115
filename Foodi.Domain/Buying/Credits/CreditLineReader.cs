using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Buying.Receipts;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying.Credits;

/// <summary>Finds what each line of one credit note is for, and adds its credits to the note.</summary>
/// <param name="invoice">The one that the note names.</param>
/// <param name="claims">The supplier's open ones.</param>
internal sealed class CreditLineReader(IPaperBook book, CreditNote note, Invoice? invoice, List<InvoiceLine> claims)
{
    private Currency Currency => book.Merchant.Currency;

    public async Task Add(FieldErrors faults, int position, CreditLineFields line, OfferList offers)
    {
        var total = faults.Price("total", line.Total, Currency);
        var targets = await TargetsOf(faults, line, offers);
        if (faults.Any)
        {
            return;
        }

        foreach (var (target, share) in targets.Zip(Currency.Share(total, WeightsOf(targets))))
        {
            note.Add(position, offers.Ingredient.Id, target, share);
            target.Part?.Line?.ShareOut();
        }

        if (targets.Select(target => target.Line).FirstOrDefault(billed => billed?.Creditable < 0) is { } over)
        {
            faults.Add(
                "total",
                $"This is {Currency.Spell(-over.Creditable)} more than invoice {over.Invoice.Number} still bills for "
                    + $"{offers.Ingredient.Name}.");
        }
    }

    private async Task<IReadOnlyList<CreditTarget>> TargetsOf(
        FieldErrors faults,
        CreditLineFields line,
        OfferList offers)
    {
        var (ingredient, named) = (offers.Ingredient, await NamedLines(faults, line));
        if (line.Quantity is null)
        {
            return faults.Any ? [] : PricesToLower(faults, line, named, ingredient);
        }

        var offer = offers.Find(named?.FirstOrDefault()?.OfferId) ?? offers.From(note.SupplierId);
        var sizes = ingredient.Sizes with { Pack = offer?.Pack ?? ingredient.Pack };
        var amount = faults.OnPaper(sizes, line.Quantity, line.Unit);
        return faults.Any ? [] : await GoodsToPayFor(faults, line, named, ingredient, amount);
    }

    // Goods of different prices share a credit by what each was billed at.
    private static List<decimal> WeightsOf(IReadOnlyList<CreditTarget> targets)
    {
        List<decimal> values =
        [
            .. targets.Select(target => target switch
            {
                { Line: { } line, Amount.Millionths: 0 } => Math.Max(line.Creditable, 0),
                { Line: { } line } => target.Amount.ShareOf(line.Total, line.Amount),
                _ => target.Amount.ShareOf(target.Part!.Return.Cost, target.Part.Return.Amount),
            }),
        ];
        return values.Sum() > 0 ? values : [.. targets.Select(target => target.Amount.Millionths + 1m)];
    }

    /// <returns>Null if neither the line nor the note names any.</returns>
    private async Task<List<InvoiceLine>?> NamedLines(FieldErrors faults, CreditLineFields line)
    {
        if (line.ClaimId is not { } id)
        {
            return invoice?.Lines.Where(each => each.IngredientId == line.InventoryItemId && !each.IsReversed).ToList();
        }

        if (await book.FindInvoiceLine(id) is { IsReversed: false } billed
            && (billed.IngredientId, billed.Invoice.SupplierId) == (line.InventoryItemId, note.SupplierId))
        {
            return [billed];
        }

        faults.Add("claim_id", "Choose a claim on this supplier for this ingredient.");
        return [];
    }

    private static List<CreditTarget> PricesToLower(
        FieldErrors faults,
        CreditLineFields line,
        List<InvoiceLine>? named,
        Ingredient ingredient)
    {
        if (named is null)
        {
            faults.Add("quantity", "Give the amount that is credited, or choose the invoice whose price is lowered.");
        }
        else if (named is [])
        {
            faults.Add("inventory_item_id", $"That invoice bills no {ingredient.Name}.");
        }
        else if (line.Total == 0)
        {
            faults.Add("total", "This must be more than zero.");
        }

        return named?.ConvertAll(billed => new CreditTarget(billed, Part: null, Quantity.Zero)) ?? [];
    }

    private async Task<IReadOnlyList<CreditTarget>> GoodsToPayFor(
        FieldErrors faults,
        CreditLineFields line,
        List<InvoiceLine>? named,
        Ingredient ingredient,
        Quantity amount)
    {
        var matcher = new CreditMatcher(book, amount);
        if (line.ReturnMovementId is null)
        {
            var owed = (named ?? claims)
                .FindAll(each => each.IngredientId == ingredient.Id && each.Owed > Quantity.Zero);
            await matcher.TakeClaims(owed);
        }

        if (line.ClaimId is null && matcher.Left > Quantity.Zero)
        {
            await TakeReturns(matcher, ingredient, line.ReturnMovementId);
        }

        if (matcher.Left > Quantity.Zero)
        {
            var found = amount - matcher.Left;
            var howMuch = found == Quantity.Zero ? "No" : $"Only {found.Describe(ingredient.Unit)} of";
            faults.Add(
                "quantity",
                $"{howMuch} {ingredient.Name} is owed or has gone back. Enter its invoice or its return first, "
                    + "or give no amount to lower a price.");
        }

        return matcher.Targets;
    }

    /// <param name="movementId">The return that the line names.</param>
    private async Task TakeReturns(CreditMatcher matcher, Ingredient ingredient, long? movementId)
    {
        if (movementId is not { } id)
        {
            var recently = note.HappenedAt - PriceRises.Recent;
            await matcher.TakeReturns(await book.UncreditedReturns(note.SupplierId, [ingredient.Id], from: default));
            await matcher.TakeOnlyExact(await book.UncreditedReturns(supplierId: null, [ingredient.Id], recently));
        }
        else if (await book.FindGoods(id) is GoodsReturn sent
            && (sent.IngredientId, sent.SupplierId ?? note.SupplierId) == (ingredient.Id, note.SupplierId))
        {
            await matcher.TakeReturns([sent]);
        }
    }
}

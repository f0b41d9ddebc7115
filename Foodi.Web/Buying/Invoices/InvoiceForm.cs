using Foodi.Data.Buying;
using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Buying.Invoices;

/// <summary>An invoice as it is being typed. It reads nothing by itself, and knows no page.</summary>
public sealed class InvoiceForm
{
    private readonly Currency currency;

    internal InvoiceForm(Currency currency) => this.currency = currency;

    internal Dictionary<int, IngredientSummary> Ingredients { get; } = [];

    internal int? SupplierId { get; private set; }

    internal int? DraftId { get; set; }

    internal InvoiceGoods Goods { get; } = new();

    internal string Number { get; set; } = "";

    internal TypedTime When { get; } = new();

    /// <summary>As a date input has it.</summary>
    internal string DueOn { get; set; } = "";

    internal string Tax { get; set; } = "";

    internal string OtherCosts { get; set; } = "";

    /// <summary>What the paper says, to hold the lines against.</summary>
    internal string PaperTotal { get; set; } = "";

    internal List<InvoiceRow> Rows { get; } = [];

    /// <summary>Its rows are those of a paper, so that receipts and orders add no amounts to them.</summary>
    internal bool HasGivenRows { get; set; }

    internal Conflict? Duplicate { get; private set; }

    /// <summary>Errors come numbered by these.</summary>
    internal List<InvoiceRow> FilledRows => Rows.FindAll(row => !row.IsLeftOut);

    internal decimal Total => FilledRows.Sum(row => PaperFigures.Read(row.Total) ?? ExpectedTotalOf(row) ?? 0)
        + (PaperFigures.Read(OtherCosts) ?? 0)
        + (PaperFigures.Read(Tax) ?? 0);

    /// <summary>By how much the paper is above the lines. Null if its total has not been typed.</summary>
    internal decimal? Difference => PaperFigures.Read(PaperTotal) - Total;

    /// <summary>False after a draft has brought back a supplier, an order or a receipt that has not been read.</summary>
    internal bool HasItsSources => Goods.Sources?.Supplier.Id == SupplierId
        && (Goods.OrderId is null || Goods.Sources?.Orders.Exists(order => order.Id == Goods.OrderId) == true)
        && Goods.ReceiptIds.TrueForAll(id => Goods.Listed.Exists(receipt => receipt.Id == id));

    private InvoiceStart? Start =>
        Goods.Sources is { } sources && sources.Supplier.Id == SupplierId ? new(Goods, sources, Ingredients) : null;

    /// <summary>One supplier's packs and prices are not another's, so what was typed in packs is restated.</summary>
    internal void ChangeSupplier(InvoiceSources sources)
    {
        Rows.RemoveAll(row => !row.IsTyped);
        foreach (var row in Rows)
        {
            if (Unit.Find(row.Unit) is null)
            {
                var own = Ingredients[row.IngredientId].Unit;
                (row.Amount, row.Unit) = (AmountOf(row)?.In(own).AsTyped() ?? "", own.Symbol);
            }

            (row.OfferId, row.Terms) = (null, null);
        }

        SupplierId = sources.Supplier.Id;
        Goods.ChangeSupplier(sources);
        ListGoods();
    }

    /// <summary>Lists the goods that are now chosen. A row that was typed in stays, and takes their price.</summary>
    internal void ListGoods()
    {
        FixTerms();
        var listed = Start?.Rows().ToList() ?? [];
        Rows.RemoveAll(row => !row.IsTyped);
        foreach (var row in Rows)
        {
            row.Surplus = null;
            if (listed.Find(other => other.IngredientId == row.IngredientId)?.Terms is { } terms)
            {
                row.Terms = Unit.Find(row.Unit) is null ? row.Terms! with { Cost = terms.Cost, Per = terms.Per } : terms;
            }
        }

        // Beside a draft's lines, only goods that wait are worth a blank row.
        listed.RemoveAll(_ => DraftId is not null && HasGivenRows && Goods.AreNew);
        foreach (var row in listed.ExceptBy([.. Rows.Select(row => row.IngredientId)], row => row.IngredientId))
        {
            row.Amount = HasGivenRows ? "" : row.Amount;
            Rows.Add(row);
        }
    }

    /// <summary>Takes in what can be picked now. No row's amount or total changes by it.</summary>
    internal void Follow(InvoiceSources sources)
    {
        FixTerms();
        Goods.Sources = sources;
    }

    internal void Take(IEnumerable<IngredientSummary> ingredients)
    {
        foreach (var ingredient in ingredients)
        {
            Ingredients[ingredient.Id] = ingredient;
        }
    }

    /// <summary>Starts from a reversed invoice, to enter it again.</summary>
    internal void CopyFrom(InvoiceSummary invoice, DateTime clock)
    {
        (Number, When.Text, DueOn) = (invoice.Number, TypedTime.Format(clock), $"{invoice.DueOn:O}");
        Tax = invoice.TaxTotal == 0 ? "" : invoice.TaxTotal.AsTyped(currency);
        OtherCosts = invoice.OtherCosts == 0 ? "" : invoice.OtherCosts.AsTyped(currency);
        (Goods.OrderId, HasGivenRows) = (invoice.PurchaseOrderId, true);
        Rows.Clear();
        Rows.AddRange(invoice.Lines.Select(line => new InvoiceRow(line.Goods.IngredientId)
        {
            OfferId = Goods.Sources?.Offers.Find(offer => offer.Id == line.OfferId)?.Id,
            Amount = line.Goods.Amount.In(line.Goods.Unit).AsTyped(),
            Unit = line.Goods.Unit.Symbol,
            Total = line.Total.AsTyped(currency),
        }));
    }

    /// <summary>It takes the place of a row for the same ingredient that is still blank.</summary>
    internal void Add(int ingredientId, int? offerId)
    {
        Rows.RemoveAll(row => row.IngredientId == ingredientId && row.IsLeftOut);
        var unit = Start?.Blank(ingredientId, offerId).Unit ?? Ingredients[ingredientId].Unit.Symbol;
        Rows.Add(new InvoiceRow(ingredientId) { OfferId = offerId, Unit = unit, IsNew = true });
    }

    /// <summary>With this supplier's pack, and not the preferred one's.</summary>
    internal UnitSizes SizesOf(InvoiceRow row) => Ingredients[row.IngredientId].Sizes with { Pack = TermsOf(row)?.Pack };

    /// <returns>Null if it is empty or cannot be read.</returns>
    internal Quantity? AmountOf(InvoiceRow row)
    {
        var errors = new FieldErrors();
        var amount = errors.Arrived(SizesOf(row), errors.Typed("", row.Amount), row.Unit);
        return errors.Any ? null : amount;
    }

    internal decimal? ExpectedTotalOf(InvoiceRow row) =>
        TermsOf(row) is { Cost: { } cost } terms && AmountOf(row) is { } amount
            ? currency.Round(amount.ShareOf(cost, terms.Per))
            : null;

    internal void Keep(DraftFields draft)
    {
        SupplierId = draft.Number("supplier", SupplierId);
        (Number, DueOn) = (draft.Text("number", Number), draft.Text("due", DueOn));
        (Tax, OtherCosts) = (draft.Text("tax", Tax), draft.Text("other costs", OtherCosts));
        PaperTotal = draft.Text("paper total", PaperTotal);
        When.Keep(draft);
        Goods.Keep(draft);
        draft.Rows("lines", Rows, () => new InvoiceRow(), (row, fields) => row.Keep(fields));
        Rows.RemoveAll(row => !Ingredients.ContainsKey(row.IngredientId));
    }

    internal InvoiceFields Read(FieldErrors errors, TradingCalendar calendar) => new(
        SupplierId,
        Number,
        [.. FilledRows.Select((row, i) => ReadLine(errors, $"lines[{i}]", row))],
        When.Read(errors, "happened_at", calendar),
        Goods.Order?.Id,
        errors.Typed("other_costs", OtherCosts),
        Goods.ReceiptIds is [] ? null : Goods.ReceiptIds,
        errors.Typed("tax_total", Tax),
        DueOn is "" ? null : DueOn,
        DraftId);

    /// <summary>Gives each row its part of a review.</summary>
    /// <param name="rows">The filled ones, as they were when it was asked for.</param>
    internal void Take(InvoiceReview review, List<InvoiceRow> rows)
    {
        Duplicate = review.Duplicate;
        Rows.ForEach(row => row.Review = null);
        foreach (var (i, row) in rows.Index())
        {
            row.Review = review.Lines.GetValueOrDefault(i);
        }

        FixTerms();
    }

    private InvoiceLineFields ReadLine(FieldErrors errors, string field, InvoiceRow row)
    {
        var (terms, own) = (TermsOf(row), Ingredients[row.IngredientId].Unit);
        var offer = Goods.Sources?.Offers.Find(each => each.Id == terms?.OfferId);
        var line = new InvoiceLineFields(
            row.IngredientId,
            errors.Typed($"{field}.quantity", row.Amount),
            errors.Typed($"{field}.total", row.Total) ?? ExpectedTotalOf(row),
            row.Unit,
            offer?.Id,
            AlreadyReceived: Goods.CameWithInvoice ? false : null,
            row.Surplus is null ? null : Choices.Spell(row.Surplus.Answer),
            row.Surplus?.Amount.In(own));

        // The request means the offer's pack by "pack", and the row may have had another from an order or a receipt.
        var isOffersPack = offer is not null && (offer.Pack.Count, offer.Pack.Each) == (terms!.Pack?.Count, terms.Pack?.Each);
        return Unit.Find(row.Unit) is null && !isOffersPack && AmountOf(row) is { } amount
            ? line with { Quantity = amount.In(own), Unit = own.Symbol }
            : line;
    }

    private LineTerms? TermsOf(InvoiceRow row) => row.Terms ?? Start?.UsualTerms(row.IngredientId, row.OfferId);

    private void FixTerms() => FilledRows.ForEach(row => row.Terms = TermsOf(row));
}

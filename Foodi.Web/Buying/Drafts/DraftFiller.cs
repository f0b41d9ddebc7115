using Foodi.Data.Drafts;
using Foodi.Domain.Stock;
using Foodi.Web.Buying.Invoices;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Buying.Drafts;

/// <summary>
/// Fills an invoice's form in from a draft, and again as its lines are matched. It changes only what the draft now
/// gives otherwise, so that what was typed over stays.
/// </summary>
internal sealed class DraftFiller(OpenDraft draft, InvoiceForm form, Currency currency)
{
    private Given given = new([], 0, "", "");

    public void Keep(DraftFields fields)
    {
        given = fields.Snapshot("given", given) ?? given;
        foreach (var row in form.Rows.Where(row => row.DraftLine < 0 || row.DraftLine >= draft.Lines.Count))
        {
            row.DraftLine = null;
        }
    }

    public void Fill()
    {
        if (draft.SumsIn(currency) is not { } sums)
        {
            return;
        }

        var now = new Given([], sums.OtherCosts, AsTyped(sums.Tax), sums.Total?.AsTyped(currency) ?? "");
        foreach (var line in draft.Lines)
        {
            var (match, before) = (line.Match, given.Rows.ElementAtOrDefault(line.Position));
            var goods = $"{form.SupplierId} {match.IngredientId} {match.Amount?.Millionths}";
            var row = RowOf(line, sums.Lines[line.Position]);
            now.Rows.Add(row is null ? null : new(goods, row.Total));
            if (now.Rows[^1]?.Goods != before?.Goods)
            {
                Replace(line.Position, row);
            }
            else if (now.Rows[^1] != before && form.Rows.Find(old => old.DraftLine == line.Position) is { } kept)
            {
                kept.Total = row!.Total;
            }
        }

        if (now.OtherCosts != given.OtherCosts)
        {
            form.OtherCosts = AsTyped((PaperFigures.Read(form.OtherCosts) ?? 0) + now.OtherCosts - given.OtherCosts);
        }

        form.Tax = now.Tax == given.Tax ? form.Tax : now.Tax;
        form.PaperTotal = now.Total == given.Total ? form.PaperTotal : now.Total;
        given = now;
    }

    private void Replace(int position, InvoiceRow? row)
    {
        form.Rows.RemoveAll(old => old.DraftLine == position
            || (old is { DraftLine: null, IsLeftOut: true } && old.IngredientId == row?.IngredientId));
        if (row is not null)
        {
            form.Rows.Insert(form.Rows.FindLastIndex(other => other.DraftLine < position) + 1, row);
        }
    }

    private InvoiceRow? RowOf(DraftLine line, decimal total)
    {
        if (line.Match is not { IngredientId: { } id, Amount: { } amount }
            || !form.Ingredients.TryGetValue(id, out var ingredient))
        {
            return null;
        }

        if (line.Item.BillsNothing && total == 0)
        {
            return new InvoiceRow(id) { DraftLine = line.Position, Unit = ingredient.Unit.Symbol };
        }

        var offer = form.Goods.Sources?.Offers.Find(each => each.Id == line.Match.OfferId);
        var unit = amount.SpokenUnit(ingredient.Unit);
        return new InvoiceRow(id)
        {
            DraftLine = line.Position,
            OfferId = offer?.Id,
            Amount = (offer is null ? amount.In(unit) : line.Item.Count).AsTyped(),
            Unit = offer is null ? unit.Symbol : Pack.AsUnit,
            Total = total.AsTyped(currency),
        };
    }

    private string AsTyped(decimal sum) => sum == 0 ? "" : sum.AsTyped(currency);

    /// <summary>What the draft last gave.</summary>
    /// <param name="Rows">One for each of its lines. Null for a line that gave no row.</param>
    private sealed record Given(List<GivenRow?> Rows, decimal OtherCosts, string Tax, string Total);

    private sealed record GivenRow(string Goods, string Total);
}

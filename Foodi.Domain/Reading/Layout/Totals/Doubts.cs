using Foodi.Domain.Reading.Layout.Lines;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>
/// Lines always come to their own subtotal. So a tally that fits is believed only if nothing else in the document
/// shows that its total is not the last word.
/// </summary>
internal static class Doubts
{
    private const int NearbyRows = 8;

    public static bool Any(Tally tally, Figure total) =>
        LeavesOutGoods(tally, total) || MayAddBalance(tally, total) || LeavesOutTax(tally, total) || tally.Body.Outside.Exists(other => IsRival(other, tally, total));

    // Goods after the last line are a recap or a second copy, if they come to the same sum.
    private static bool LeavesOutGoods(Tally tally, Figure total)
    {
        var body = tally.Body;
        var goods = body.LeftOut.Where(line => line.IsArticle && line.Amount.Value != 0).ToList();
        var repeated = goods.Sum(line => line.Amount.Value) == body.Sum || body.Table.IsRepeatedAfter(body.Count);
        return !repeated && goods.Exists(line => line.Main.Index > total.Row.Index
            ? line.Multiplies && (total.Meaning < Meaning.Due || HasOtherTotal(line))
            : body.Printed(body.Sum) is null);

        bool HasOtherTotal(Entry line) => body.Below.Exists(other => other.Row.Index > line.LastRow
            && other.Meaning >= Meaning.Total
            && other.Size != total.Size
            && other.Value != body.Sum);
    }

    // An amount of no known meaning, between a total and what is due, could be a charge or an old debt.
    private static bool MayAddBalance(Tally tally, Figure total) =>
        total.Meaning == Meaning.Due && tally.Charges.Any(charge => charge.Figure.Meaning == Meaning.Unknown
            && tally.Body.Below.Exists(figure => figure.Meaning >= Meaning.Total
                && figure.Place < charge.Figure.Place
                && figure.Value == total.Value - charge.Value));

    private static bool LeavesOutTax(Tally tally, Figure total) =>
        tally.Taxes is []
        && Extras.Taxes(tally.Body).Any(taxes =>
            tally.Body.Printed(total.Size + Math.Abs(taxes.Sum(tax => tax.Value))) is not null
            || (total.Meaning < Meaning.Due && taxes.Exists(tax => tax.Figure.IsProved || tax.Figure.Place > total.Place)));

    private static bool IsRival(Figure other, Tally tally, Figure total)
    {
        if (other.Meaning < Meaning.Net || other.Size == 0 || other.Size == total.Size || IsAccountOf(other, tally.Body, total))
        {
            return false;
        }

        var isLater = other.Place > total.Place;
        var isStep = other.Size == Math.Abs(tally.Body.Sum) || other.Size == Math.Abs(tally.Body.Sum + tally.Tax);
        var isAdjusted = isLater && other.Meaning >= Meaning.SomeTotal && other.Row.Index - total.Row.Index <= NearbyRows
            && tally.Body.Below.Exists(figure => figure.Place > total.Place
                && figure.Place < other.Place
                && figure.Size > 0
                && (figure.Meaning is Meaning.Charge or Meaning.Discount or Meaning.Tax || figure.Size == Math.Abs(other.Size - total.Size))
                && !tally.Charges.Concat(tally.Taxes).Any(term => term.Figure.Size == figure.Size));
        if (other.Size < total.Size)
        {
            return other.Meaning >= Meaning.Total && !isStep
                && (isAdjusted || (other.Meaning > total.Meaning && total.Meaning < Meaning.Due && other.Size != Math.Abs(tally.Tax)));
        }

        var isBeforeDiscount = isStep || (!isLater && tally.Charges.Any(charge => charge.Value * tally.Body.Sum < 0));
        return !isBeforeDiscount
            && (other.Meaning >= total.Meaning
                || isAdjusted
                || (total.Meaning < Meaning.Due && other.Meaning >= Meaning.SomeTotal && isLater && other.Row.Index - total.Row.Index <= NearbyRows));
    }

    // What is due differs from the total by payments and earlier balances.
    private static bool IsAccountOf(Figure other, Body body, Figure total)
    {
        var account = body.Outside.Where(figure => figure.Meaning == Meaning.Account).Select(figure => figure.Size).Distinct().Take(6).ToList();
        var gap = Math.Abs(other.Value - total.Value);
        return other.Meaning != Meaning.Gross
            && account.Exists(first => first == gap || account.Exists(second => first + second == gap || first - second == gap));
    }
}

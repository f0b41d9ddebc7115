using Foodi.Domain.Reading.Layout.Lines;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>
/// Lines always come to their own subtotal. So a tally that fits is believed only if nothing else in the document
/// suggests that its total is not the final one.
/// </summary>
internal sealed class Doubts
{
    private const int NearbyRows = 8;
    private const int MostPayments = 6;

    private readonly Tally tally;
    private readonly Body body;
    private readonly Figure total;

    private Doubts(Tally tally, Figure total) => (this.tally, body, this.total) = (tally, tally.Body, total);

    /// <summary>Its label does not say that nothing more will be added.</summary>
    private bool IsPlain => total.Meaning < Meaning.Due;

    public static bool Any(Tally tally, Figure total)
    {
        var doubts = new Doubts(tally, total);
        return doubts.LeavesOutGoods()
            || doubts.LeavesOutAdjustment()
            || doubts.LeavesOutTax()
            || doubts.IsCarriedFurther()
            || doubts.ContradictsNetTotal()
            || doubts.MayAddOldDebt()
            || tally.Body.Outside.Exists(doubts.IsRival);
    }

    // Goods after the last line are a recap or a second copy, if they come to the same sum.
    private bool LeavesOutGoods()
    {
        var goods = body.LeftOut.Where(line => line.IsArticle && line.Amount.Value != 0).ToList();
        var areRepeated = goods.Sum(line => line.Amount.Value) == body.Sum || body.Table.IsRepeatedAfter(body.Count);
        return !areRepeated && goods.Exists(line => line.Main.Index > total.Row.Index
            ? line.Multiplies && (IsPlain || HasAnotherTotal(line))
            : body.Printed(body.Sum) is null);
    }

    private bool HasAnotherTotal(Entry line) => body.Below.Exists(other =>
        other.Row.Index > line.LastRow
        && other.Meaning >= Meaning.Total
        && other.Size != total.Size
        && other.Value != body.Sum);

    // Where other lines' deposits and discounts count, so must the last line's.
    private bool LeavesOutAdjustment() =>
        body.LeftOut.FirstOrDefault() is { IsAdjustment: true, Amount.Value: not 0 } next
        && next.Main.Index == body.LastRow + 1
        && body.Lines.Any(line => line.IsAdjustment)
        && !tally.Charges.Any(charge => charge.Figure.Size == Math.Abs(next.Amount.Value));

    private bool LeavesOutTax() => tally.Taxes is [] && body.Taxes.Exists(taxes =>
        body.Printed(total.Size + Math.Abs(taxes.Sum(tax => tax.Value))) is not null
        || (IsPlain && taxes.Exists(tax => tax.Figure.IsProved || tax.Figure.Place > total.Place)));

    // Charges go on below it, in its column. The real total can have any label, or be on a page that is missing.
    private bool IsCarriedFurther()
    {
        var used = tally.Charges.Concat(tally.Taxes).Select(term => term.Figure.Size).Append(total.Size).Append(0).ToList();
        var later = body.Below.FindAll(figure =>
            figure.Place > total.Place && figure.Token.Box.Overlap(total.Token.Box) > 0 && !used.Contains(figure.Size));
        var (reached, isCharged) = (total.Value, false);
        foreach (var figure in later.TakeWhile(figure => figure.Meaning != Meaning.Account))
        {
            if (isCharged && figure.Value == reached)
            {
                return IsPlain;
            }

            reached += figure.Meaning == Meaning.Discount ? -Math.Sign(total.Value) * figure.Size : figure.Value;
            isCharged |= figure.Meaning is Meaning.Charge or Meaning.Discount or Meaning.Tax;
        }

        return isCharged && total.Meaning == Meaning.SomeTotal && total.Value == body.Sum
            && !body.Below.Exists(figure => figure.Size == total.Size && figure.Place > later[0].Place);
    }

    // Where a printed net total and tax come to the total, any other tax fits only by chance.
    private bool ContradictsNetTotal() =>
        tally.Taxes is not []
        && body.Printed(total.Size - Math.Abs(tally.Tax)) is null
        && body.Taxes.Exists(taxes => body.Below.Exists(net =>
            net.Meaning == Meaning.Net && net.Size == total.Size - Math.Abs(taxes.Sum(tax => tax.Value))));

    // An amount of no known meaning, between a total and what is due, could be a charge or an old debt.
    private bool MayAddOldDebt() =>
        total.Meaning == Meaning.Due
        && !body.Below.Exists(figure => figure.Size == total.Size && figure.Meaning == Meaning.Total)
        && tally.Charges.Any(charge => charge.Figure.Meaning == Meaning.Unknown
            && body.Below.Exists(earlier => earlier.Meaning >= Meaning.Total
                && earlier.Place < charge.Figure.Place
                && earlier.Value == total.Value - charge.Value));

    /// <summary>It is another total, which this tally does not explain.</summary>
    private bool IsRival(Figure other)
    {
        var isStep = other.Size == Math.Abs(body.Sum) || other.Size == Math.Abs(body.Sum + tally.Tax);
        if (other.Meaning < Meaning.Net || other.Size == 0 || other.Size == total.Size || isStep || IsOfAccount(other))
        {
            return false;
        }

        if (other.Size < total.Size)
        {
            var isSurer = IsPlain && other.Meaning > total.Meaning && other.Size != Math.Abs(tally.Tax);
            return other.Meaning >= Meaning.Total && (isSurer || IsAdjustedTo(other));
        }

        var precedesDiscount = other.Place < total.Place && tally.Charges.Any(charge => charge.Value * body.Sum < 0);
        return !precedesDiscount && (other.Meaning >= total.Meaning || (IsPlain && Follows(other)) || IsAdjustedTo(other));
    }

    private bool Follows(Figure other) =>
        other.Meaning >= Meaning.SomeTotal && other.Place > total.Place && other.Row.Index - total.Row.Index <= NearbyRows;

    // Something that the tally does not use stands between its total and the other one.
    private bool IsAdjustedTo(Figure other) => Follows(other) && body.Below
        .Where(between => between.Place > total.Place && between.Place < other.Place && between.Size > 0)
        .Where(between => !tally.Charges.Concat(tally.Taxes).Any(term => term.Figure.Size == between.Size))
        .Any(between => between.Meaning is Meaning.Charge or Meaning.Discount or Meaning.Tax
            || between.Size == Math.Abs(other.Size - total.Size));

    // What is due differs from the total by payments and earlier balances.
    private bool IsOfAccount(Figure other)
    {
        var account = body.Outside.FindAll(figure => figure.Meaning == Meaning.Account);
        var sizes = account.Select(figure => figure.Size).Distinct().Take(MostPayments).Append(0).ToList();
        var gap = Math.Abs(other.Value - total.Value);
        return other.Meaning != Meaning.Gross
            && (account.Exists(figure => figure.Row == other.Row)
                || sizes.Exists(first => sizes.Exists(second => first + second == gap || first - second == gap)));
    }
}

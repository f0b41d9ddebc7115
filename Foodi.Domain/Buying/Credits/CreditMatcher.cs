using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Buying.Receipts;

namespace Foodi.Domain.Buying.Credits;

/// <summary>
/// The rule for what a credit with an amount pays for: claims, and then returns. Among several it takes one of exactly
/// that amount, and otherwise the oldest first. One serves one line of a credit note.
/// </summary>
internal sealed class CreditMatcher(IPaperBook book, Quantity amount)
{
    private readonly List<CreditTarget> targets = [];

    public IReadOnlyList<CreditTarget> Targets => targets;

    /// <summary>What nothing has been found for.</summary>
    public Quantity Left => (amount - Quantity.Sum(targets.Select(target => target.Amount))).Significant();

    public async Task TakeClaims(List<InvoiceLine> claims)
    {
        foreach (var claim in ExactOrAll(claims, claim => claim.Owed))
        {
            // A claim can be of both kinds, and a credit for just what did not come is for that.
            if (!Left.IsAbout(claim.Short))
            {
                await TakeWhatWentBack(claim);
            }

            Take(claim, part: null, claim.Short);
        }
    }

    public async Task TakeReturns(List<GoodsReturn> returns)
    {
        await CompleteLinesOf(returns);
        foreach (var sent in ExactOrAll(returns, Creditable))
        {
            foreach (var part in sent.Parts.Where(part => part.Line is not null))
            {
                foreach (var allocation in part.Line!.Allocations.OrderBy(each => each.Id))
                {
                    TakeWhatWentBack(allocation, part);
                }

                Take(claim: null, part, Creditable(part));
            }

            if (sent.Unlinked.AtMost(Left) is var unlinked && unlinked > Quantity.Zero)
            {
                Take(claim: null, sent.SetAside(unlinked), unlinked);
            }
        }
    }

    /// <summary>Nobody has said whose these are, so only one that nothing else could be meant for will do.</summary>
    public async Task TakeOnlyExact(List<GoodsReturn> returns)
    {
        await CompleteLinesOf(returns);
        if (returns.FindAll(sent => Left.IsAbout(Creditable(sent))) is [var only])
        {
            await TakeReturns([only]);
        }
    }

    private async Task TakeWhatWentBack(InvoiceLine claim)
    {
        var allocations = claim.Allocations.Where(each => each.WentBack > Quantity.Zero).ToList();
        await book.Complete(allocations.Select(each => each.ReceiptLine));
        foreach (var allocation in allocations)
        {
            foreach (var part in allocation.ReceiptLine.ReturnParts.OrderBy(part => part.Id))
            {
                TakeWhatWentBack(allocation, part);
            }
        }
    }

    private void TakeWhatWentBack(Allocation billed, ReturnPart part)
    {
        var taken = Taken(target => target.Line == billed.InvoiceLine && target.Part?.Line == billed.ReceiptLine);
        Take(billed.InvoiceLine, part, Creditable(part).AtMost(billed.WentBack - taken));
    }

    private Task CompleteLinesOf(List<GoodsReturn> returns) =>
        book.Complete(returns.SelectMany(sent => sent.Parts).Select(part => part.Line).OfType<ReceiptLine>());

    private void Take(InvoiceLine? claim, ReturnPart? part, Quantity most)
    {
        var taken = most.AtMost(Left).Significant();
        if (taken > Quantity.Zero)
        {
            targets.Add(new CreditTarget(claim, part, taken));
        }
    }

    private Quantity Creditable(GoodsReturn sent) => sent.Unlinked + Quantity.Sum(sent.Parts.Select(Creditable));

    private Quantity Creditable(ReturnPart part)
    {
        if (part.Line is not { } line)
        {
            return Quantity.Zero;
        }

        var ofLine = line.ReturnedUncredited - line.LeftOffInvoices - Taken(target => target.Part?.Line == line);
        return (part.Uncredited - Taken(target => target.Part == part)).AtMost(ofLine).Significant();
    }

    private Quantity Taken(Func<CreditTarget, bool> counts) =>
        Quantity.Sum(targets.Where(counts).Select(target => target.Amount));

    private List<T> ExactOrAll<T>(List<T> all, Func<T, Quantity> amountOf)
        where T : class =>
        Left == Quantity.Zero ? [] : all.Find(each => Left.IsAbout(amountOf(each))) is { } exact ? [exact] : all;
}

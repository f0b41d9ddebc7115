using Foodi.Domain.Orders;

namespace Foodi.Domain.Service;

/// <param name="Method">"cash", "card" or "other".</param>
/// <param name="Amount">What it pays of the bill.</param>
/// <param name="Tendered">For cash, what was handed over, of which the rest is change.</param>
internal sealed record TabPaymentFields(string? Method, decimal? Amount, decimal? Tendered = null);

/// <summary>It has a percent or an amount, and comes off the total with its tax.</summary>
internal sealed record DiscountFields(string? Reason, decimal? Percent = null, decimal? Amount = null)
{
    public decimal Read(FieldErrors errors, decimal total, Currency currency)
    {
        if (Percent is null == Amount is null)
        {
            errors.Add("discount", "Give either a percent or an amount.");
            return 0;
        }

        var amount = Amount is null
            ? currency.Round(total * Pricing.ReadPercent(errors, "discount.percent", Percent) / 100)
            : errors.Price("discount.amount", Amount, currency);
        if (amount > total)
        {
            errors.Add("discount.amount", $"This is more than the {currency.Spell(total)} that the tab comes to.");
        }

        return Math.Min(amount, total);
    }
}

/// <param name="ExpectedTotal">Optional. It is refused if the tab comes to another total before the discount.</param>
[StoredName("SettleFields")]
internal sealed record SettleFields(
    IReadOnlyList<TabPaymentFields?>? Payments,
    DiscountFields? Discount = null,
    decimal? ExpectedTotal = null);

/// <summary>Records how a tab was paid, and closes it.</summary>
internal sealed class SettleTab(IDoor<IServiceBook> door) : IUseCase
{
    public const int MaxPayments = 50;

    public async Task<Result<TabSummary>> Run(Caller caller, int id, SettleFields fields, string? key = null) =>
        caller.May(Permissions.OrdersWrite)
            ? await door.Write(
                new WriteRequest(caller, new Settling(id, fields), key),
                (book, by) => Decide(book, caller, id, fields, by),
                tab => tab)
            : new Forbidden();

    private static async Task<Result<TabSummary>> Decide(
        IServiceBook book,
        Caller caller,
        int id,
        SettleFields fields,
        Stamp by)
    {
        var tab = await book.FindTab(id);
        if (tab is not { Objection: null })
        {
            return tab is null ? new NotFound("tab") : tab.Objection!;
        }

        var (rounds, currency, errors) = (await book.RoundsOf(tab), book.Merchant.Currency, new FieldErrors());
        List<OrderLine> lines =
            [
                .. rounds.Where(round => round.Status != OrderStatus.Voided)
                .SelectMany(round => round.Lines.OrderBy(line => line.Position)),
            ];
        var charges =
            Pricing.AsOneBill(currency, lines.ConvertAll(line => (line.UnitPrice * line.Standing, line.Taxed)));
        var total = charges.Sum(charge => charge.Amount);
        if ((fields.ExpectedTotal ?? total) != total)
        {
            return new Conflict(
                "total_changed",
                $"Nothing was settled, because {tab.Name} now comes to {currency.Spell(total)}.");
        }

        var discount = fields.Discount?.Read(errors, total, currency) ?? 0;
        var reason = fields.Discount is null
            ? null
            : errors.Text("discount.reason", fields.Discount.Reason, FieldErrors.NoteLength);
        var limit = book.Merchant.Service.StaffDiscountPercent;
        if (!errors.Any && discount > currency.Round(total * limit / 100) && !caller.May(Permissions.InventoryWrite))
        {
            return caller.NeedsManagerFor(FormattableString.Invariant($"A discount of over {limit.Trimmed()}%"));
        }

        var payments = ReadPayments(errors, fields.Payments ?? [], total - discount, currency);
        if (errors.Any)
        {
            return errors.Refuse();
        }

        Charge(lines, charges, discount, currency);
        rounds.ForEach(round => round.NoteCharged());
        tab.Settle(by);
        var settlement = new Settlement(
            tab.MerchantId,
            tab.Id,
            tab.Name,
            payments,
            lines.Select(line => line.Taxed),
            by)
        {
            Discount = discount,
            Reason = reason,
        };
        book.Add(settlement);
        return TabSummary.Of(tab, rounds, [settlement], currency);
    }

    private static List<Payment> ReadPayments(
        FieldErrors errors,
        IReadOnlyList<TabPaymentFields?> given,
        decimal due,
        Currency currency)
    {
        List<Payment> payments = [];
        foreach (var (i, fields) in given.Take(MaxPayments).Index())
        {
            var method = errors.Choice($"payments[{i}].method", fields?.Method ?? "", PaymentMethod.Cash);
            var amount = errors.Price($"payments[{i}].amount", fields?.Amount, currency);
            var tendered = errors.Price($"payments[{i}].tendered", fields?.Tendered ?? amount, currency);
            if (tendered < amount || (tendered > amount && method != PaymentMethod.Cash))
            {
                errors.Add(
                    $"payments[{i}].tendered",
                    method == PaymentMethod.Cash
                        ? $"This is less than the {currency.Spell(amount)} to pay."
                        : "Only cash gives change.");
            }

            payments.Add(new Payment(method, amount, tendered > amount ? tendered : null));
        }

        if (given.Count > MaxPayments)
        {
            errors.Add("payments", $"A tab is split into at most {MaxPayments} payments.");
        }
        else if (!errors.Any && payments.Sum(payment => payment.Amount) is var paid && paid != due)
        {
            errors.Add("payments", $"The payments come to {currency.Spell(paid)}, and {currency.Spell(due)} is due.");
        }

        return payments;
    }

    // Each line takes its share in whole coins, and the tax is then worked out again on what is left.
    private static void Charge(List<OrderLine> lines, List<TaxedAmount> inFull, decimal discount, Currency currency)
    {
        var shares = currency.Share(discount, inFull.ConvertAll(charge => charge.Amount));
        var charges = discount == 0
            ? inFull
            : new Pricing(currency, AddsTax: false)
                .Charge(inFull.Select((charge, i) => new PricedLine(charge.Amount - shares[i], charge.Percent)));
        foreach (var (i, line) in lines.Index())
        {
            line.Settle(charges[i].Amount, charges[i].Tax, shares[i]);
        }
    }

    [StoredName("Settling")]
    private sealed record Settling(int TabId, SettleFields Fields);
}

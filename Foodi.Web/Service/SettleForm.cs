using Foodi.Domain.Orders;
using Foodi.Domain.Service;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Service;

internal enum DiscountKind
{
    None,
    Percent,
    Amount,
}

/// <summary>A settlement as it is being typed.</summary>
internal sealed class SettleForm(decimal opened, Currency currency)
{
    /// <summary>What the tab came to when it was last shown.</summary>
    public decimal Total { get; set; } = opened;

    public DiscountKind Kind { get; set; }

    public string Size { get; set; } = "";

    public string Reason { get; set; } = "";

    public List<Part> Parts { get; } = [new()];

    public decimal Due
    {
        get
        {
            var errors = new FieldErrors();
            var discount = ReadDiscount(errors)?.Read(errors, Total, currency) ?? 0;
            return errors.Any ? Total : Total - discount;
        }
    }

    /// <summary>The parts with no amount typed share what the others leave, evenly.</summary>
    public List<decimal> Amounts()
    {
        var typed = Parts.ConvertAll(part => Parts.Count == 1 ? null : Figure(part.Amount));
        var shares =
            currency.Share(Math.Max(0, Due - (typed.Sum() ?? 0)), typed.ConvertAll(amount => amount is null ? 1m : 0));
        return [.. typed.Zip(shares, (amount, share) => amount ?? share)];
    }

    public decimal Change() => Parts.Zip(Amounts(), (part, amount) =>
        part.Method == PaymentMethod.Cash ? Math.Max(0, (Figure(part.Given) ?? 0) - amount) : 0).Sum();

    public void Keep(DraftFields draft)
    {
        (Kind, Size, Reason) = (draft.Choice("kind", Kind), draft.Text("size", Size), draft.Text("reason", Reason));
        draft.Rows("parts", Parts, () => new Part(), (part, row) =>
            (part.Method, part.Amount, part.Given) =
                (row.Choice("method", part.Method), row.Text("amount", part.Amount), row.Text("given", part.Given)));
    }

    public SettleFields Read(FieldErrors errors) => new(
        [
            .. Parts.Zip(Amounts()).Select((each, i) => new TabPaymentFields(
                Choices.Spell(each.First.Method),
                (Parts.Count == 1 ? null : errors.Typed($"payments[{i}].amount", each.First.Amount)) ?? each.Second,
                each.First.Method == PaymentMethod.Cash
                    ? errors.Typed($"payments[{i}].tendered", each.First.Given)
                    : null)),
        ],
        ReadDiscount(errors),
        Total);

    private static decimal? Figure(string text) =>
        new FieldErrors().Typed("", text) is { } number ? Math.Clamp(number, 0, Currency.MaxPrice) : null;

    private DiscountFields? ReadDiscount(FieldErrors errors) => Kind switch
    {
        DiscountKind.Percent => new(Reason, Percent: errors.Required("discount.percent", Size.TrimEnd(' ', '%'))),
        DiscountKind.Amount => new(Reason, Amount: errors.Required("discount.amount", Size)),
        _ => null,
    };

    internal sealed class Part
    {
        public PaymentMethod Method { get; set; }

        public string Amount { get; set; } = "";

        /// <summary>The cash that was handed over.</summary>
        public string Given { get; set; } = "";
    }
}

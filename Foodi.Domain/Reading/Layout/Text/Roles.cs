namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>Tells what an amount is from its label.</summary>
internal static class Roles
{
    public static Role Of(Label label)
    {
        var isSum = Vocabulary.Sum.In(label);
        var isTax = Vocabulary.Tax.In(label);

        // "Total after discount" is a sum, and "Total discount" is a discount.
        var isQualifiedSum = isSum && (Vocabulary.Including.In(label) || Vocabulary.BeforeOrAfter.In(label));
        return label switch
        {
            { Words: [] } => Role.Unknown,
            _ when Vocabulary.Note.In(label) => Role.Note,
            _ when Vocabulary.OfWhich.In(label) && !isSum => isTax ? Role.Tax : Role.Note,
            _ when Vocabulary.Balance.In(label) => Role.Account,
            _ when Vocabulary.Running.In(label) => Role.Running,
            _ when Vocabulary.Due.In(label) && !isTax => Role.Due,
            _ when Vocabulary.Discount.In(label) && !isQualifiedSum => Role.Discount,
            _ when IsCharge(label) && !isQualifiedSum && !Vocabulary.Paid.In(label) => Role.Charge,
            _ when Vocabulary.Subtotal.In(label) => Role.Net,
            _ when Vocabulary.Paid.In(label) || Vocabulary.Payment.In(label) => Role.Account,
            _ when Vocabulary.WithTax.In(label) || (isSum && isTax && Vocabulary.Including.In(label)) => Role.Gross,
            _ when Vocabulary.Net.In(label) || (isTax && Vocabulary.Excluding.In(label)) => Role.Net,
            _ when isTax => Role.Tax,
            _ when Vocabulary.Gross.In(label) => Role.Gross,
            _ when isSum => label.Words.All(IsPlain) ? Role.Total : Role.SomeTotal,
            _ => Role.Unknown,
        };
    }

    private static bool IsCharge(Label label) => Vocabulary.Charge.In(label) || Vocabulary.Levy.In(label);

    private static bool IsPlain(string word) => word.Length == 1 || Vocabulary.Sum.Is(word) || Vocabulary.Filler.Is(word);
}

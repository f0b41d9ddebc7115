namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>Tells what an amount is from its label.</summary>
internal static class Meanings
{
    public static Meaning Of(Label label)
    {
        var isSum = Vocabulary.Sum.In(label) || Vocabulary.Gross.In(label);
        var isTax = Vocabulary.Tax.In(label);
        var includesTax = isTax && Vocabulary.Including.In(label);

        // "Total after discount" is a sum, and "Total discount" is a discount.
        var isQualifiedSum = isSum && (Vocabulary.Including.In(label) || Vocabulary.BeforeOrAfter.In(label));
        return label switch
        {
            { Words: [] } => Meaning.Unknown,
            _ when Vocabulary.Note.In(label) => Meaning.Note,
            _ when Vocabulary.OfWhich.In(label) && !isSum => isTax ? Meaning.Tax : Meaning.Note,
            _ when Vocabulary.Balance.In(label) || Vocabulary.Ageing.Is(label) => Meaning.Account,
            _ when Vocabulary.Running.In(label) => Meaning.Running,
            _ when Vocabulary.Due.In(label) && (!isTax || includesTax) => Meaning.Due,
            _ when Vocabulary.Discount.In(label) && !isQualifiedSum => Meaning.Discount,
            _ when IsCharge(label) && !isQualifiedSum && !Vocabulary.Paid.In(label) => Meaning.Charge,
            _ when Vocabulary.Subtotal.In(label) => Meaning.Net,
            _ when Vocabulary.Paid.In(label) || Vocabulary.Payment.In(label) => Meaning.Account,
            _ when Vocabulary.WithTax.In(label) || (includesTax && (isSum || StartsWithAmount(label))) => Meaning.Gross,
            _ when Vocabulary.Net.In(label) || (isTax && Vocabulary.Excluding.In(label)) => Meaning.Net,
            _ when isTax => Meaning.Tax,
            _ when Vocabulary.Gross.In(label) => Meaning.Gross,
            _ when isSum => label.Words.All(IsPlain) ? Meaning.Total : Meaning.SomeTotal,
            { Joined: "balance" or "solde" } => Meaning.SomeTotal,
            _ => Meaning.Unknown,
        };
    }

    private static bool StartsWithAmount(Label label) =>
        label.Words is [var first, var second, ..] && Vocabulary.Filler.Is(first) && Vocabulary.Including.Is(second);

    // After a food's name, "frais" means fresh.
    private static bool IsCharge(Label label) =>
        Vocabulary.Charge.In(label) || Vocabulary.Levy.In(label) || label.Words is ["frais", ..] or ["total", "frais", ..];

    private static bool IsPlain(string word) => word.Length == 1 || Vocabulary.Sum.Is(word) || Vocabulary.Filler.Is(word);
}

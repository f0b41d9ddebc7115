namespace Foodi.Domain.Dispatch;

/// <param name="Amount">Negative to correct a mistake or record a payout, which the note must then explain.</param>
internal sealed record PaymentFields(decimal? Amount, string? Note = null);

[StoredName("Payment")]
internal sealed record Payment(int MerchantId, PaymentFields Fields);

/// <summary>Notes money that has changed hands elsewhere. Foodi moves none.</summary>
internal sealed class RecordPayment(IDoor<IDispatchBook> door) : IUseCase
{
    public async Task<Result<AccountEntry>> Run(Caller caller, Payment payment, string? key = null) =>
        caller.MayAdminister(Permissions.DeliveriesWrite)
            ? await door.Write(
                new WriteRequest(caller, payment, key) { MerchantId = payment.MerchantId },
                (book, by) => Decide(book, payment.Fields, by),
                entry => entry)
            : new Forbidden();

    private static async Task<Result<AccountEntry>> Decide(IDispatchBook book, PaymentFields fields, Stamp by)
    {
        var errors = new FieldErrors();
        var size = errors.Price("amount", fields.Amount < 0 ? -fields.Amount : fields.Amount, book.Merchant.Currency);
        var note = errors.OptionalText("note", fields.Note, FieldErrors.NoteLength);
        if (size == 0)
        {
            errors.Add("amount", "This cannot be zero.");
        }
        else if (fields.Amount < 0 && note is null)
        {
            errors.Add("note", "Say why money is taken off the account.");
        }

        return errors.Any
            ? errors.Refuse()
            : await new Dispatcher(book, by).Enter(EntryKind.Payment, fields.Amount!.Value, note);
    }
}

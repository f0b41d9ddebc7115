using Foodi.Domain.Merchants;

namespace Foodi.Domain.Onboarding;

[StoredName("KycMove")]
internal sealed record KycMove(int MerchantId, KycStatus To, Registration? Registration = null, string? Reason = null);

/// <summary>The merchant submits, and the admin approves or rejects.</summary>
internal sealed class VerifyMerchant(IDoor<IOnboardingBook> door) : IUseCase
{
    public async Task<Result<MerchantSummary>> Run(Caller caller, KycMove move, string? key = null) =>
        move.To != KycStatus.Submitted && !caller.IsAdmin
            ? new Forbidden()
            : caller.RefusalAt(move.MerchantId, Permissions.DeliveriesWrite)
                ?? await door.Write(
                    new WriteRequest(caller, move, key) { MerchantId = move.MerchantId },
                    (book, by) => Task.FromResult(Decide(book, move, by)),
                    MerchantSummary.Of);

    private static Result<Merchant> Decide(IOnboardingBook book, KycMove move, Stamp by)
    {
        var errors = new FieldErrors();
        var read = move with
        {
            Registration = move.Registration is { } given ? Read(errors, given) : null,
            Reason = move.To == KycStatus.Rejected ? errors.Text("reason", move.Reason, FieldErrors.NoteLength) : null,
        };
        var step = errors.Refusal ?? KycStep.Take(book.Merchant, read, by);
        if (step.IsRefused)
        {
            return step.Refusal;
        }

        book.Add(step.Value);
        return book.Merchant;
    }

    private static Registration Read(FieldErrors errors, Registration given) => new(
        errors.OptionalText("legal_name", given.LegalName),
        errors.OptionalText("registration_number", given.RegistrationNumber),
        errors.OptionalText("tax_id", given.TaxId),
        errors.OptionalText("note", given.Note, FieldErrors.NoteLength, multiline: true));
}

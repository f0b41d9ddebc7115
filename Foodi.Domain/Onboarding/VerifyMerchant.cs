using Foodi.Domain.Merchants;

namespace Foodi.Domain.Onboarding;

internal sealed record KycMove(int MerchantId, KycStatus To, Registration? Registration = null, string? Reason = null);

/// <summary>The merchant submits, and the admin approves or rejects.</summary>
internal sealed class VerifyMerchant(IDoor<IOnboardingBook> door) : IUseCase
{
    public async Task<Result<MerchantSummary>> Run(Caller caller, KycMove move, string? key = null) =>
        move.To != KycStatus.Submitted && !caller.IsAdmin
            ? new Forbidden()
            : caller.RefusalAt(move.MerchantId, Permissions.DeliveriesWrite)
                ?? await door.Write(
                    new Errand(caller, move, key) { MerchantId = move.MerchantId },
                    (book, by) => Task.FromResult(Decide(book, move, by)),
                    MerchantSummary.Of);

    private static Result<Merchant> Decide(IOnboardingBook book, KycMove move, Stamp by)
    {
        var faults = new Faults();
        var read = move with
        {
            Registration = move.Registration is { } given ? Read(faults, given) : null,
            Reason = move.To == KycStatus.Rejected ? faults.Text("reason", move.Reason, Faults.NoteLength) : null,
        };
        var step = faults.Refusal ?? KycStep.Take(book.Merchant, read, by);
        if (step.IsRefused)
        {
            return step.Refusal;
        }

        book.Add(step.Value);
        return book.Merchant;
    }

    private static Registration Read(Faults faults, Registration given) => new(
        faults.OptionalText("legal_name", given.LegalName),
        faults.OptionalText("registration_number", given.RegistrationNumber),
        faults.OptionalText("tax_id", given.TaxId),
        faults.OptionalText("note", given.Note, Faults.NoteLength, multiline: true));
}

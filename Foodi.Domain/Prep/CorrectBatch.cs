using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Entries;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Domain.Prep;

/// <summary>What is left out stays as it was entered.</summary>
/// <param name="Quantity">What came out. If that was just what was expected, it follows the batches.</param>
/// <param name="Unit">The ingredient's own, if left out.</param>
internal sealed record BatchCorrectionFields(
    decimal? Batches = null,
    decimal? Quantity = null,
    string? Unit = null,
    string? HappenedAt = null);

[StoredName("BatchCorrection")]
internal sealed record BatchCorrection(int BatchId, BatchCorrectionFields Fields);

/// <summary>
/// Strikes a batch out and enters it anew. It takes a multiple of what the old one took, whatever its recipe has become.
/// </summary>
internal sealed class CorrectBatch(IDoor<IPrepBook> door) : IUseCase
{
    public async Task<Result<BatchSummary>> Run(Caller caller, BatchCorrection correction, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, correction, key),
                (book, by) => Decide(book, correction, by),
                anew => BatchSummary.Of(anew.Batch, anew.Made))
            : new Forbidden();

    public async Task<Result<LedgerEffect>> Preview(Caller caller, BatchCorrection correction) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.DryRun(caller, (book, by) => LedgerEffect.Of(book.Stock, Decide(book, correction, by)))
            : new Forbidden();

    private static async Task<Result<(Batch Batch, Ingredient Made)>> Decide(
        IPrepBook book,
        BatchCorrection correction,
        Stamp by)
    {
        var (found, fields) = (await StandingBatch.Find(book, correction.BatchId), correction.Fields);
        if ((found.Refusal ?? ObjectionTo(fields)) is { } refusal)
        {
            return refusal;
        }

        var (errors, (old, yield, inputs)) = (new FieldErrors(), found.Value);
        var (made, timesBefore) = (yield.Ingredient, old.TimesOf(yield.Ingredient));
        var (times, at) = (fields.Batches ?? timesBefore, errors.PastTime("happened_at", fields.HappenedAt, by.At));
        var expected = Scaled(old.Expected);
        var actual = fields.Quantity is not null ? errors.Arrived(made.Sizes, fields.Quantity, fields.Unit)
            : old.Actual == old.Expected ? expected
            : old.Actual;
        errors.CheckRoomFor(made.OnHand - old.Actual + actual, made.Worth);
        Batch.CheckYield(errors, actual, expected, made.Unit);
        if (errors.Any)
        {
            return errors.Refuse();
        }

        old.Reverse(by);
        return await Ledger.Run(book.Stock, by, async ledger =>
        {
            List<Movement> used = [];
            foreach (var input in inputs)
            {
                var taken = new Consumed(MovementKind.Production, -Scaled(-input.Movement.Amount));
                used.Add((await Replace(ledger, input, taken, at)).Movement);
            }

            used = await ledger.WithRestatements(used);
            var anew = await Replace(ledger, yield, new Produced(actual, -used.Sum(line => line.Cost)), at);
            var batch = Batch.Of(anew, used, (times, expected), by, replaced: old);
            book.Add(batch);
            return (batch, made);
        });

        Quantity Scaled(Quantity amount) => Quantity.Capped(amount.Millionths * times / timesBefore);
    }

    private static Invalid? ObjectionTo(BatchCorrectionFields fields) => fields switch
    {
        { Quantity: null, Unit: not null } => new("quantity", "Give the quantity that this unit is for."),
        { Batches: null, Quantity: null, HappenedAt: null } =>
            new("quantity", "Give what was wrong: batches, quantity or happened_at."),
        _ => Batch.ObjectionToTimes(fields.Batches ?? 1),
    };

    private static Task<Moved> Replace(Ledger ledger, Moved wrong, Fact fact, DateTimeOffset? at)
    {
        var row = wrong.Movement;
        var cause = row.Cause with { HappenedAt = at ?? row.Moment, BatchId = null, ReplacesId = row.Id };
        return ledger.StrikeOut(wrong.Ingredient, row, new Entry(fact, cause).InPlaceOf(row));
    }
}

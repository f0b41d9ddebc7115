using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Domain.Prep;

/// <param name="Batches">How many times the recipe was made, such as 0.5 or 2. Once, if left out.</param>
/// <param name="Quantity">What came out. The expected yield, if left out.</param>
[StoredName("BatchRequest")]
internal sealed record BatchRequest(
    int? InventoryItemId,
    decimal? Batches = null,
    decimal? Quantity = null,
    string? Unit = null,
    string? HappenedAt = null);

internal sealed class PrepBatch(IDoor<IPrepBook> door) : IUseCase
{
    public async Task<Result<BatchSummary>> Run(Caller caller, BatchRequest request, string? key = null) =>
        caller.May(Permissions.KitchenWork)
            ? await door.Write(
                new WriteRequest(caller, request, key),
                (book, by) => Decide(book, request, by),
                prepped => BatchSummary.Of(prepped.Batch, prepped.Made))
            : new Forbidden();

    private static async Task<Result<(Batch Batch, Ingredient Made)>> Decide(
        IPrepBook book,
        BatchRequest request,
        Stamp by)
    {
        var id = request.InventoryItemId ?? 0;
        var pantry = await book.Stock.PantryFor([id]);
        if (pantry.Find(id) is not { Source: Source.Batch, HoldsStock: true } made)
        {
            return new Invalid(
                "inventory_item_id",
                "Choose one of this restaurant's sub-recipes that are prepped in batches.");
        }

        var (errors, times) = (new FieldErrors(), request.Batches ?? 1);
        if (Batch.ObjectionToTimes(times) is { } objection)
        {
            return objection;
        }

        var expected = Batch.ExpectedOf(made, times);
        var actual = request.Quantity is null ? expected : errors.Arrived(made.Sizes, request.Quantity, request.Unit);
        errors.CheckRoomFor(made.OnHand + actual, made.Worth + pantry.CostOf(Batch.NeedsOf(made, times, pantry)));
        Batch.CheckYield(errors, actual, expected, made.Unit);
        var (needs, at) = (Batch.NeedsOf(made, times, pantry), errors.PastTime("happened_at", request.HappenedAt, by.At));
        if ((errors.Refusal ?? (at is null ? pantry.ShortOf(needs) : null)) is { } refusal)
        {
            return refusal;
        }

        return await Ledger.Run(book.Stock, by, async ledger =>
        {
            var taken = await ledger.Consume(pantry, needs, MovementKind.Production, new(at) { Note = made.Name });
            var used = await ledger.WithRestatements(taken.Select(one => one.Movement));
            var yield = await ledger.Post(made, new Entry(new Produced(actual, -used.Sum(one => one.Cost)), new(at)));
            var batch = Batch.Of(yield, used, (times, expected), by);
            book.Add(batch);
            return (batch, made);
        });
    }
}

using Foodi.Domain.Stock;

namespace Foodi.Domain.Prep;

/// <summary>One round of prep: what its recipe should have made, and what it did.</summary>
internal sealed class Batch
{
    private Batch()
    {
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public int IngredientId { get; private set; }

    public Quantity Expected { get; private set; }

    public Quantity Actual { get; private set; }

    /// <summary>What went into it. All of that goes into the cost of what came out, however little that was.</summary>
    public decimal Cost { get; private set; }

    public string By { get; private set; } = "";

    public DateTimeOffset At { get; private set; }

    public static Quantity ExpectedOf(Ingredient made, decimal times) => Quantity.Capped(made.Yield.Millionths * times);

    public static List<Need> NeedsOf(Ingredient made, decimal times, Pantry pantry) =>
        Pantry.Total(pantry.FromShelf(made.Recipe.Select(line => line.Need)).Select(need => (need, times)));

    /// <param name="times">How many times the recipe was made.</param>
    public static Result<Batch> Make(Ingredient made, decimal times, Quantity actual, Pantry pantry, Stamp by)
    {
        var needs = NeedsOf(made, times, pantry);
        if (pantry.ShortOf(needs) is { } shortage)
        {
            return shortage;
        }

        var cause = new MovementCause(MovementKind.Production, Note: made.Name);
        var cost = -needs.Sum(need => pantry[need.IngredientId].Take(need.Amount, cause, by).Cost);
        made.Receive(actual, new MovementCause(MovementKind.Production), by, cost);
        return new Batch
        {
            MerchantId = made.MerchantId,
            IngredientId = made.Id,
            Expected = ExpectedOf(made, times),
            Actual = actual,
            Cost = cost,
            By = by.Name,
            At = by.At,
        };
    }
}

internal sealed record BatchSummary(
    int Id,
    int IngredientId,
    string Name,
    Unit Unit,
    Quantity Expected,
    Quantity Actual,
    decimal Cost,
    string By,
    DateTimeOffset At)
{
    /// <summary>Negative when it made more than expected.</summary>
    public Quantity Shortfall => Expected - Actual;

    public static BatchSummary Of(Batch batch, Ingredient made) =>
        new(batch.Id, made.Id, made.Name, made.Unit, batch.Expected, batch.Actual, batch.Cost, batch.By, batch.At);
}

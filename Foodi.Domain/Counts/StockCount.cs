using Foodi.Domain.Stock;

namespace Foodi.Domain.Counts;

public enum CountStatus
{
    Open,
    Confirmed,
    Discarded,
}

/// <summary>A count sheet. It moves no stock until it is confirmed, and what it leaves blank it never moves.</summary>
internal sealed class StockCount
{
    private readonly List<CountLine> lines = [];

    public StockCount(int merchantId, Stamp by) => (MerchantId, StartedBy, StartedAt) = (merchantId, by.Name, by.At);

    private StockCount()
    {
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public CountStatus Status { get; private set; }

    public string StartedBy { get; private set; } = "";

    public DateTimeOffset StartedAt { get; private set; }

    public DateTimeOffset? ClosedAt { get; private set; }

    /// <summary>Counts entries, so that what is confirmed is what was reviewed.</summary>
    public int Version { get; private set; } = 1;

    /// <summary>Stands for the figures of an imported count, so that importing them again can be told.</summary>
    public string? Fingerprint { get; private set; }

    public IReadOnlyCollection<CountLine> Lines => lines;

    public Conflict? ObjectionToChange =>
        Status == CountStatus.Open ? null : new("count_closed", $"This count is already {Choices.Spell(Status)}.");

    public static StockCount Imported(int merchantId, IEnumerable<CountLine> lines, string fingerprint, Stamp by)
    {
        var count = new StockCount(merchantId, by) { Fingerprint = fingerprint };
        count.lines.AddRange(lines);
        return count;
    }

    public void Enter(CountLine line)
    {
        Clear(line.IngredientId);
        lines.Add(line);
    }

    public void Clear(int ingredientId)
    {
        lines.RemoveAll(line => line.IngredientId == ingredientId);
        Version++;
    }

    /// <returns>The ids of their ingredients.</returns>
    public HashSet<int> LinesThatLookWrong(IReadOnlyDictionary<int, Ingredient> stock) =>
        [.. lines.Where(line => line.LooksWrongFor(stock[line.IngredientId])).Select(line => line.IngredientId)];

    /// <summary>Enters each line at the moment it was counted.</summary>
    public Task<Result<StockCount>> Confirm(IStockBook book, IReadOnlyDictionary<int, Ingredient> stock, Stamp by) =>
        LedgerWriter.Run(book, by, async ledger =>
        {
            foreach (var line in lines.Where(line => line.AppliesTo(stock[line.IngredientId])))
            {
                await line.Enter(stock[line.IngredientId], ledger);
            }

            (Status, ClosedAt) = (CountStatus.Confirmed, by.At);
            return this;
        });

    public void Discard(Stamp by) => (Status, ClosedAt) = (CountStatus.Discarded, by.At);
}

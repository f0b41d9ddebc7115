namespace Foodi.Tests.Stock.Histories;

internal enum Happening
{
    Delivery,
    Return,
    Waste,
    Count,
    Batch,
    Sale,
    ImportedSale,

    /// <summary>
    /// Another till states it with one portion too many under an unknown name, and then puts that right.
    /// </summary>
    StatedSale,
    CookedAndVoided,
    WastedDish,
    CostByHand,

    /// <summary>It has a second line, which is always the same but for its ingredient.</summary>
    Invoice,
    CountInTwoAreas,
    CountInOneAreaOfTwo,

    /// <summary>A delivery in packs, with no price.</summary>
    Packs,

    /// <summary>Packs are ordered at their quoted price, and come at another.</summary>
    Receipt,

    /// <summary>One portion more is rung up, and later voided as never made.</summary>
    SaleWithLineVoid,
}

/// <param name="Of">The index of an ingredient or of a dish.</param>
/// <param name="Amount">Grams, packs or portions. For a batch, what came out.</param>
/// <param name="Price">Of a gram. For an invoice, of the whole line, and for a receipt, of a pack.</param>
internal sealed record KitchenFact(Happening What, DateTimeOffset At, int Of, int Amount, decimal? Price)
{
    /// <summary>
    /// The till and a cost by hand take no time of their own, so they can only be entered as they happen.
    /// </summary>
    public bool CanBeLate =>
        What is not (Happening.Sale or Happening.SaleWithLineVoid or Happening.CookedAndVoided or Happening.CostByHand);
}

/// <summary>Three days in a kitchen where a sauce is made from flour and oil, and a filling from that sauce.</summary>
internal static class History
{
    public const int Days = 3;
    public const int Yield = 500;
    public const int PackGrams = 250;

    /// <summary>The quoted price of a pack, for the two ingredients that are bought in packs.</summary>
    public static readonly decimal[] Quotes = [0.75m, 2.1m];

    public static readonly (string Name, int Opening, decimal? Cost)[] Ingredients =
        [("Flour", 3_000, 0.002m), ("Oil", 800, null), ("Sauce", 0, null), ("Filling", 0, null)];

    /// <summary>Grams of each ingredient, by the ingredient that is made.</summary>
    public static readonly Dictionary<int, int[]> Batches = new() { [2] = [400, 150, 0, 0], [3] = [100, 0, 300, 0] };

    /// <summary>
    /// Grams of each ingredient, by dish. The last is a set meal: the first, two of the second, and flour.
    /// </summary>
    public static readonly int[][] Dishes = [[200, 0, 70, 0], [0, 30, 0, 110], [210, 60, 70, 220]];

    public static (int Of, int Amount, decimal Total) SecondLineOf(KitchenFact invoice) =>
        ((invoice.Of + 1) % 3, 250, 3);

    /// <summary>In the order they happened, each in an hour of its own.</summary>
    public static List<KitchenFact> Make(Random dice, DateTimeOffset start)
    {
        int[] hours = [.. Enumerable.Range(0, Days * 24)];
        dice.Shuffle(hours);
        return [.. hours.Take(dice.Next(6, 19)).Order().Select(hour => Any(dice, start.AddHours(hour).AddMinutes(20)))];
    }

    public static KitchenFact Any(Random dice, DateTimeOffset at)
    {
        Happening[] kinds = [.. Enum.GetValues<Happening>(), Happening.Delivery, Happening.Batch, Happening.Batch];
        var (what, price) = (kinds[dice.Next(kinds.Length)], dice.Next(1, 900) / 10_000m);
        return what switch
        {
            Happening.Delivery or Happening.Return =>
                new(what, at, dice.Next(3), dice.Next(1, 2_000), dice.Next(4) == 0 ? null : price),
            Happening.Packs => new(what, at, dice.Next(2), dice.Next(1, 8), null),
            Happening.Receipt => new(what, at, dice.Next(2), dice.Next(1, 8), price * 100),
            Happening.Waste => new(what, at, dice.Next(4), dice.Next(1, 900), null),
            Happening.Invoice => new(what, at, dice.Next(3), dice.Next(1, 2_000), price * 1_000),
            Happening.Count or Happening.CountInTwoAreas or Happening.CountInOneAreaOfTwo =>
                new(what, at, dice.Next(4), dice.Next(4) * dice.Next(900), null),
            Happening.Batch => new(what, at, dice.Next(2, 4), dice.Next(400, 600), null),
            // Setting the cost that it already has would be no fact, so each has digits that no other cost has.
            Happening.CostByHand => new(what, at, dice.Next(3), 0, price + (dice.Next(1, 9_999) / 100_000_000m)),
            _ => new(what, at, dice.Next(Dishes.Length), dice.Next(1, 5), null),
        };
    }
}

namespace Foodi.Tests.Stock.Histories;

/// <summary>
/// The rules of docs/stock-cycle.md at their plainest. It shares no code with Foodi, and rounds only a pack's price.
/// </summary>
internal sealed class PlainReplay
{
    private const int Pack = History.PackGrams;

    private readonly decimal[] level = [.. History.Ingredients.Select(each => (decimal)each.Opening)];
    private readonly decimal?[] cost = [.. History.Ingredients.Select(each => each.Cost)];
    private readonly decimal[] full = [.. History.Ingredients.Select(each => (decimal)each.Opening)];
    private readonly decimal?[] packPrice = [.. History.Quotes, null, null];
    private readonly List<(int Of, DateTimeOffset At, decimal Grams)> moves = [];
    private readonly int day;
    private DateTimeOffset now;

    /// <summary>How much more flour the first count of it found than the books had.</summary>
    private decimal? firstSurplus;

    private PlainReplay(List<KitchenFact> facts, DateTimeOffset start, decimal flour)
    {
        level[0] = flour;
        for (; day < History.Days; day++)
        {
            Each(i => Add(i, "opening $", Worth(i)));
            facts.FindAll(fact => (fact.At - start).Days == day).ForEach(Apply);
            Each(i => Add(i, "closing $", Worth(i)));
        }

        Each(i => (Figures[$"{i} level"], Figures[$"{i} cost"], Figures[$"{i} full"]) = (level[i], cost[i] ?? 0, full[i]));
    }

    public Dictionary<string, decimal> Figures { get; } = [];

    /// <summary>
    /// If the opening stock has a moment, the flour begins with what leaves none missing at its first count.
    /// </summary>
    public static PlainReplay Of(List<KitchenFact> facts, DateTimeOffset start) => new(
        facts,
        start,
        facts.Exists(fact => fact.What == Happening.Opening)
            ? Math.Max(0, new PlainReplay(facts, start, flour: 0).firstSurplus!.Value)
            : History.Ingredients[0].Opening);

    private static void Each(Action<int> action) =>
        Enumerable.Range(0, History.Ingredients.Length).ToList().ForEach(action);

    private void Apply(KitchenFact fact)
    {
        (var what, now, var of, var amount, var price) = fact;
        if (of == 0 && what is Happening.Count or Happening.CountInTwoAreas or Happening.Opening)
        {
            firstSurplus ??= amount - level[0];
        }

        switch (what)
        {
            case Happening.Delivery:
                Bring(of, "bought $", amount, amount * (price ?? (cost[of] is null ? packPrice[of] / Pack : null)));
                break;
            case Happening.Packs:
                Bring(of, "bought $", amount * Pack, amount * packPrice[of]);
                break;
            case Happening.Receipt:
                Buy(of, amount * Pack, amount * price);
                break;
            case Happening.Invoice:
                var second = History.SecondLineOf(fact);
                Buy(of, amount, price);
                Buy(second.Of, second.Amount, second.Total);
                break;
            case Happening.Batch:
                Bring(of, "prepped $", amount, Take(History.Batches[of], 1, "expected", "into batches $"));
                break;
            case Happening.Return:
                var (worth, credit) = (amount * cost[of] ?? 0, amount * (price ?? cost[of]) ?? 0);
                Move(of, -amount);
                Add(of, "returned $", credit);
                Add(of, "revalued $", credit - worth);
                break;
            case Happening.Waste:
                Take(of, amount, "wasted", "wasted $");
                break;
            case Happening.CountInOneAreaOfTwo or Happening.CancelledSale:
                break;
            case Happening.Opening:
                Add(of, "revalued $", (amount - level[of]) * cost[of]!.Value);
                level[of] = amount;
                break;
            case Happening.Count or Happening.CountInTwoAreas:
                var since = what == Happening.Count ? now : now - History.BetweenAreas;
                var moved = moves.Where(move => move.Of == of && move.At > since).Select(move => move.Grams).ToList();
                var (least, most) =
                    (amount + moved.Where(grams => grams < 0).Sum(), amount + moved.Where(grams => grams > 0).Sum());
                Take(of, level[of] - Math.Clamp(level[of], Math.Max(0, least), most), "missing", "missing $");
                moves.RemoveAt(moves.Count - 1);
                break;
            case Happening.CostByHand:
                Add(of, "revalued $", (level[of] * price!.Value) - Worth(of));
                cost[of] = price;
                break;
            case Happening.Sale or Happening.SaleWithLineVoid or Happening.ImportedSale or Happening.StatedSale:
                Add(of, "dishes sold", amount);
                Add(of, "food cost $", Take(History.Dishes[of], amount, "expected", "sold $"));
                break;
            default:
                Take(History.Dishes[of], amount, "wasted", "wasted $");
                break;
        }
    }

    private decimal Worth(int i) => level[i] * cost[i] ?? 0;

    private void Buy(int i, int grams, decimal? paid)
    {
        Bring(i, "bought $", grams, paid);
        packPrice[i] = packPrice[i] is null
            ? null
            : Math.Round(paid!.Value * Pack / grams, 2, MidpointRounding.AwayFromZero);
    }

    private void Bring(int i, string figure, int grams, decimal? paid)
    {
        var (before, booked) = (Worth(i), paid ?? grams * cost[i] ?? 0);
        if (paid is not null)
        {
            cost[i] = cost[i] is not null && level[i] > 0 ? (before + paid) / (level[i] + grams) : paid / grams;
        }

        Move(i, grams);
        Add(i, figure, booked);
        Add(i, "revalued $", Worth(i) - before - booked);
    }

    private decimal Take(int[] recipe, int times, string amountFigure, string costFigure)
    {
        var total = 0m;
        Each(i => total += Take(i, recipe[i] * times, amountFigure, costFigure));
        return total;
    }

    private decimal Take(int i, decimal grams, string amountFigure, string costFigure)
    {
        Move(i, -grams);
        Add(i, amountFigure, grams);
        Add(i, costFigure, grams * cost[i] ?? 0);
        return grams * cost[i] ?? 0;
    }

    private void Move(int i, decimal grams)
    {
        level[i] += grams;
        moves.Add((i, now, grams));
        full[i] = full[i] == 0 && grams > 0 && level[i] > 0 ? level[i] : full[i];
    }

    private void Add(int of, string figure, decimal value) =>
        Figures[$"day {day}, {of} {figure}"] = Figures.GetValueOrDefault($"day {day}, {of} {figure}") + value;
}

namespace Foodi.Tests.Stock.Model;

/// <summary>The rules for stock and alerts at their plainest: whole grams in arrays, and no mail server.</summary>
internal sealed class StockModel
{
    public const int Relish = 3;

    public static readonly string[] Names = ["Beef", "Cheese", "Onion", "Relish"];
    public static readonly int[] Full = [20_000, 5_000, 1_000, 2_000];

    /// <summary>Grams of each ingredient, by dish.</summary>
    public static readonly int[][] Recipes = [[150, 30, 20, 0], [3_000, 0, 0, 200], [0, 500, 100, 0]];

    public static readonly int[] RelishRecipe = [0, 250, 50, 0];

    private readonly bool[] armed = [true, true, true, true];
    private readonly int[] threshold = [.. Full.Select(full => full / 2)];
    private readonly List<int[]?> orders = [];
    private readonly List<(int Ingredient, int Grams, bool Reversed, bool Counted)> entries = [];

    public int[] Level { get; } = [.. Full];

    /// <summary>For each notification in turn, the level of each ingredient that is still in it.</summary>
    public List<SortedDictionary<int, int>> Outbox { get; } = [];

    public int OpenRestockTasks => armed.Count(isArmed => !isArmed);

    public bool Sell(int[] portions)
    {
        var needs = NeedsOf(portions);
        var sold = Move(Each(i => -needs[i]));
        orders.AddRange(sold ? [needs] : []);
        return sold;
    }

    public bool ImportSales(int[] portions) => Move(Each(i => -NeedsOf(portions)[i]), hasHappened: true);

    public bool Void(int nth, bool restock)
    {
        if (orders.Count == 0 || orders[nth % orders.Count] is not { } took)
        {
            return false;
        }

        orders[nth % orders.Count] = null;
        return !restock || Move(took, isVoid: true);
    }

    /// <summary>A delivery, or with a negative amount, waste.</summary>
    public bool Enter(int ingredient, int grams)
    {
        var entered = Move(Only(ingredient, grams));
        entries.AddRange(entered ? [(ingredient, grams, false, false)] : []);
        return entered;
    }

    public bool Reverse(int nth)
    {
        if (entries.Count == 0 || entries[nth % entries.Count] is not { Reversed: false } entry
            || !(entry.Counted || Move(Only(entry.Ingredient, -entry.Grams), hasHappened: true)))
        {
            return false;
        }

        entries[nth % entries.Count] = entry with { Reversed = true };
        return true;
    }

    public bool Count(int ingredient, int grams)
    {
        for (var i = 0; i < entries.Count; i++)
        {
            entries[i] = entries[i] with { Counted = entries[i].Counted || entries[i].Ingredient == ingredient };
        }

        foreach (var took in orders.OfType<int[]>())
        {
            took[ingredient] = 0;
        }

        return Move(Only(ingredient, grams - Level[ingredient]));
    }

    public bool Prep(int grams) => Move(Each(i => i == Relish ? grams : -RelishRecipe[i]));

    public bool SetThreshold(int ingredient, int percent)
    {
        var changed = threshold[ingredient] != Full[ingredient] * percent / 100;
        threshold[ingredient] = Full[ingredient] * percent / 100;
        if (changed && Level[ingredient] > threshold[ingredient])
        {
            Rearm(ingredient);
        }

        return true;
    }

    private static int[] Each(Func<int, int> grams) => [.. Enumerable.Range(0, Names.Length).Select(grams)];

    private static int[] NeedsOf(int[] portions) => Each(i => Recipes.Zip(portions, (recipe, n) => recipe[i] * n).Sum());

    private static int[] Only(int ingredient, int grams) => Each(i => i == ingredient ? grams : 0);

    private bool Move(int[] change, bool isVoid = false, bool hasHappened = false)
    {
        if (!hasHappened && Level.Zip(change).Any(pair => pair.Second < 0 && pair.First + pair.Second < 0))
        {
            return false;
        }

        SortedDictionary<int, int> ranLow = [];
        for (var i = 0; i < Level.Length; i++)
        {
            Level[i] += change[i];
            var recovered = isVoid
                ? Level[i] >= Math.Min(threshold[i] + (Full[i] / 20), Full[i])
                : Level[i] > threshold[i];
            if (armed[i] && change[i] < 0 && Level[i] <= threshold[i])
            {
                (armed[i], ranLow[i]) = (false, Level[i]);
            }
            else if (change[i] > 0 && recovered)
            {
                Rearm(i);
            }
        }

        Outbox.AddRange(ranLow.Count > 0 ? [ranLow] : []);
        return true;
    }

    private void Rearm(int ingredient)
    {
        armed[ingredient] = true;
        Outbox.ForEach(notification => notification.Remove(ingredient));
    }
}

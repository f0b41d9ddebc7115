namespace Foodi.Tests.Stock.Model;

/// <summary>The rules for stock and alerts at their plainest: whole grams in arrays, and no mail server.</summary>
internal sealed class StockModel
{
    public static readonly string[] Names = ["Beef", "Cheese", "Onion"];
    public static readonly int[] Full = [20_000, 5_000, 1_000];

    /// <summary>Grams of each ingredient, by dish.</summary>
    public static readonly int[][] Recipes = [[150, 30, 20], [3_000, 0, 0], [0, 500, 100]];

    private readonly bool[] armed = [true, true, true];
    private readonly int[] threshold = [.. Full.Select(full => full / 2)];

    public int[] Level { get; } = [.. Full];

    /// <summary>For each notification in turn, the level of each ingredient that is still in it.</summary>
    public List<SortedDictionary<int, int>> Outbox { get; } = [];

    public bool Sell(int[] portions)
    {
        var needs =
            Enumerable.Range(0, 3).Select(i => -Recipes.Zip(portions, (recipe, n) => recipe[i] * n).Sum()).ToArray();
        return Move(needs);
    }

    public bool Receive(int ingredient, int grams) => Move(Only(ingredient, grams));

    public bool SetThreshold(int ingredient, int percent)
    {
        threshold[ingredient] = Full[ingredient] * percent / 100;
        return Move([0, 0, 0]);
    }

    private static int[] Only(int ingredient, int grams) =>
        [.. Enumerable.Range(0, 3).Select(i => i == ingredient ? grams : 0)];

    private bool Move(int[] change)
    {
        if (Level.Zip(change).Any(pair => pair.First + pair.Second < 0))
        {
            return false;
        }

        SortedDictionary<int, int> ranLow = [];
        for (var i = 0; i < 3; i++)
        {
            Level[i] += change[i];
            if (armed[i] && change[i] < 0 && Level[i] <= threshold[i])
            {
                (armed[i], ranLow[i]) = (false, Level[i]);
            }
            else if (!armed[i] && Level[i] > threshold[i])
            {
                armed[i] = true;
                Outbox.ForEach(notification => notification.Remove(i));
            }
        }

        if (ranLow.Count > 0)
        {
            Outbox.Add(ranLow);
        }

        return true;
    }
}

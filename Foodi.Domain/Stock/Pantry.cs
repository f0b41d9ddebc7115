namespace Foodi.Domain.Stock;

internal readonly record struct Need(int IngredientId, Quantity Amount);

/// <summary>
/// Some ingredients, with all that they are made from. It turns what a recipe says into what leaves the shelf.
/// </summary>
internal sealed class Pantry(IReadOnlyDictionary<int, Ingredient> ingredients)
{
    /// <summary>Far beyond any kitchen, and small enough that no depth of sub-recipes overflows.</summary>
    private const decimal MaxShare = 1_000_000_000;

    private readonly Dictionary<int, Dictionary<int, decimal>> shares = [];

    public Ingredient this[int id] => ingredients[id];

    public IEnumerable<Ingredient> All => ingredients.Values;

    public Ingredient? Find(int id) => ingredients.GetValueOrDefault(id);

    /// <summary>Adds up needs for the same ingredient, keeping the order in which they first came.</summary>
    public static List<Need> Total(IEnumerable<(Need Need, decimal Times)> needs) =>
    [
        .. needs
            .AggregateBy(
                each => each.Need.IngredientId,
                0m,
                (sum, each) => sum + (each.Need.Amount.Millionths * each.Times))
            .Select(total => new Need(total.Key, Quantity.Capped(total.Value)))
            .Where(need => need.Amount > Quantity.Zero),
    ];

    /// <summary>Replaces whatever is made to order by what it is made from, at any depth.</summary>
    public List<Need> FromShelf(IEnumerable<Need> recipe) => Total(
        from need in recipe
        from share in SharesOf(need.IngredientId)
        select (need with { IngredientId = share.Key }, share.Value));

    /// <summary>How many times each ingredient could meet its need, scarcest first.</summary>
    public IEnumerable<(Ingredient Ingredient, long Portions)> Limits(IEnumerable<Need> fromShelf) =>
        from need in fromShelf
        let ingredient = this[need.IngredientId]
        where !ingredient.NeverBlocks
        let portions = ingredient.OnHand.Portions(need.Amount)
        orderby portions
        select (ingredient, portions);

    public decimal CostOf(IEnumerable<Need> fromShelf) =>
        fromShelf.Sum(need => this[need.IngredientId].WorthOf(need.Amount));

    public InsufficientStock? ShortOf(
        IEnumerable<Need> fromShelf,
        Func<Ingredient, IEnumerable<PossiblePortions>>? possible = null)
    {
        var shortages =
            from need in fromShelf
            let ingredient = this[need.IngredientId]
            where !ingredient.CanSupply(need.Amount)
            select Shortage.Of(ingredient, need.Amount, possible?.Invoke(ingredient) ?? []);
        return shortages.ToList() is [_, ..] found ? new InsufficientStock(found) : null;
    }

    /// <summary>
    /// Why some stock cannot be taken, if it cannot. What has already happened is not refused for a shortage.
    /// </summary>
    /// <param name="happenedAt">Null for something that is being done now.</param>
    public Conflict? ObjectionToTaking(IReadOnlyList<Need> fromShelf, DateTimeOffset? happenedAt) =>
        fromShelf.Select(need => this[need.IngredientId].ObjectionToStock).OfType<Conflict>().FirstOrDefault()
        ?? (happenedAt is null ? ShortOf(fromShelf) : null);

    // How much of each stocked ingredient goes into one base unit of this one. Remembered, because two sauces that
    // share a base would otherwise double the work at every level. It does not recurse, because version 0.1.0 stored
    // recipes of any depth.
    private Dictionary<int, decimal> SharesOf(int id)
    {
        if (shares.TryGetValue(id, out var known))
        {
            return known;
        }

        Stack<int> wanted = new([id]);
        while (wanted.TryPeek(out var next))
        {
            var made = this[next];
            var parts = made.Source == Source.MadeToOrder ? made.Recipe : [];
            if (parts.FirstOrDefault(line => !shares.ContainsKey(line.IngredientId)) is { } unknown)
            {
                wanted.Push(unknown.IngredientId);
                continue;
            }

            shares[wanted.Pop()] = made.Source != Source.MadeToOrder ? new() { [next] = 1 } : (
                from line in parts
                from share in shares[line.IngredientId]
                group share.Value * line.Amount.Millionths / made.Yield.Millionths by share.Key)
                .ToDictionary(each => each.Key, each => Math.Min(each.Sum(), MaxShare));
        }

        return shares[id];
    }
}

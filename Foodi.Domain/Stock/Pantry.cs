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

    /// <summary>The ingredients along which a recipe leads back to its own result, if it does.</summary>
    public List<Ingredient>? PathTo(int target, IEnumerable<RecipeLine> recipe, HashSet<int>? seen = null)
    {
        seen ??= [];
        foreach (var part in recipe.Where(line => seen.Add(line.IngredientId)).Select(line => this[line.IngredientId]))
        {
            if ((part.Id == target ? [] : PathTo(target, part.Recipe, seen)) is { } rest)
            {
                return [part, .. rest];
            }
        }

        return null;
    }

    // How much of each stocked ingredient goes into one base unit of this one. Remembered, because two sauces that
    // share a base would otherwise double the work at every level.
    private Dictionary<int, decimal> SharesOf(int id)
    {
        if (!shares.TryGetValue(id, out var known))
        {
            var made = this[id];
            shares[id] = known = made.Source != Source.MadeToOrder ? new() { [id] = 1 } : (
                from line in made.Recipe
                from share in SharesOf(line.IngredientId)
                group share.Value * line.Amount.Millionths / made.Yield.Millionths by share.Key)
                .ToDictionary(parts => parts.Key, parts => Math.Min(parts.Sum(), MaxShare));
        }

        return known;
    }
}

namespace Foodi.Domain.Stock;

internal readonly record struct Need(int IngredientId, Quantity Amount);

/// <summary>
/// Some ingredients, with all that they are made from. It turns what a recipe says into what leaves the shelf.
/// </summary>
internal sealed class Pantry(IReadOnlyDictionary<int, Ingredient> ingredients)
{
    private RecipeExpansion? toShelf;
    private RecipeExpansion? toCosted;
    private RecipeExpansion? toBought;

    public Ingredient this[int id] => ingredients[id];

    public IEnumerable<Ingredient> All => ingredients.Values;

    public Ingredient? Find(int id) => ingredients.GetValueOrDefault(id);

    /// <summary>Adds up needs for the same ingredient, keeping the order in which they first came.</summary>
    public static List<Need> Total(IEnumerable<(Need Need, decimal Times)> needs)
    {
        // Every order comes here several times, and a loop allocates far less than the same in LINQ.
        Dictionary<int, decimal> sums = [];
        foreach (var (need, times) in needs)
        {
            sums[need.IngredientId] = sums.GetValueOrDefault(need.IngredientId) + (need.Amount.Millionths * times);
        }

        List<Need> totals = new(sums.Count);
        foreach (var (id, sum) in sums)
        {
            totals.Add(new Need(id, Quantity.Capped(sum)));
        }

        totals.RemoveAll(need => need.Amount <= Quantity.Zero);
        return totals;
    }

    public Need NeedOf(RecipeLine line) => line.NeedOf(this[line.IngredientId]);

    /// <summary>Replaces whatever is made to order by what it is made from, at any depth.</summary>
    public List<Need> FromShelf(IEnumerable<Need> recipe) =>
        (toShelf ??= new(this, made => made.Source == Source.MadeToOrder)).Of(recipe);

    /// <summary>Replaces every sub-recipe, prepped ahead or not, by what it is made from.</summary>
    public List<Need> AsBought(IEnumerable<Need> recipe) =>
        (toBought ??= new(this, made => made.Source != Source.Bought)).Of(recipe);

    /// <summary>How many times each ingredient could meet its need, scarcest first.</summary>
    public IEnumerable<(Ingredient Ingredient, long Portions)> Limits(IEnumerable<Need> fromShelf) =>
        from need in fromShelf
        let ingredient = this[need.IngredientId]
        where !ingredient.NeverBlocks
        let portions = ingredient.OnHand.Portions(need.Amount)
        orderby portions
        select (ingredient, portions);

    /// <summary>
    /// A sub-recipe that has no cost of its own yet, because none has been prepped, costs its recipe.
    /// </summary>
    public decimal CostOf(IEnumerable<Need> fromShelf)
    {
        toCosted ??= new(this, made => made is { Source: Source.MadeToOrder } or { Source: Source.Batch, UnitCost: 0 });
        return toCosted.Of(fromShelf).Sum(need => this[need.IngredientId].WorthOf(need.Amount));
    }

    /// <summary>What is bought for some needs and has no price, so that <see cref="CostOf"/> is too low.</summary>
    public IEnumerable<Ingredient> Unpriced(IEnumerable<Need> fromShelf) =>
        AsBought(fromShelf).Select(need => this[need.IngredientId]).Where(ingredient => !ingredient.IsCostKnown);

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
}

namespace Foodi.Domain.Stock;

/// <summary>Replaces some of the sub-recipes among a list of needs by what they are made from, at any depth.</summary>
/// <param name="isReplaced">Says which sub-recipes.</param>
internal sealed class RecipeExpansion(Pantry pantry, Func<Ingredient, bool> isReplaced)
{
    /// <summary>Far beyond any kitchen, and small enough that no depth of sub-recipes overflows.</summary>
    private const decimal MaxShare = 1_000_000_000;

    private readonly Dictionary<int, Dictionary<int, decimal>> shares = [];

    public List<Need> Of(IEnumerable<Need> needs) => Pantry.Total(
        from need in needs
        from share in SharesOf(need.IngredientId)
        select (need with { IngredientId = share.Key }, share.Value));

    // How much of each ingredient goes into one base unit of this one. Remembered, because two sauces that share a
    // base would otherwise double the work at every level. It does not recurse, because version 0.1.0 stored recipes
    // of any depth.
    private Dictionary<int, decimal> SharesOf(int id)
    {
        if (shares.TryGetValue(id, out var known))
        {
            return known;
        }

        Stack<int> wanted = new([id]);
        while (wanted.TryPeek(out var next))
        {
            var made = pantry[next];
            var parts = isReplaced(made) ? made.Recipe : null;
            if (parts?.FirstOrDefault(line => !shares.ContainsKey(line.IngredientId)) is { } unknown)
            {
                wanted.Push(unknown.IngredientId);
                continue;
            }

            shares[wanted.Pop()] = parts is null ? new() { [next] = 1 } : SumOfParts(made);
        }

        return shares[id];
    }

    /// <param name="made">The shares of all its parts are known already.</param>
    private Dictionary<int, decimal> SumOfParts(Ingredient made)
    {
        var byIngredient =
            from need in made.Recipe.Select(pantry.NeedOf)
            from share in shares[need.IngredientId]
            group Math.Min(share.Value * need.Amount.Millionths / made.Yield.Millionths, MaxShare) by share.Key;
        return byIngredient.ToDictionary(each => each.Key, each => Math.Min(each.Sum(), MaxShare));
    }
}

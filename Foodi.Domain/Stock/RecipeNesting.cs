namespace Foodi.Domain.Stock;

/// <summary>Which of a restaurant's sub-recipes go into which. It refuses a cycle, and nesting beyond the limit.</summary>
internal sealed class RecipeNesting
{
    public const int MaxDepth = 20;

    private readonly IReadOnlyDictionary<int, Ingredient> ingredients;
    private readonly Dictionary<int, HashSet<int>> users = [];

    /// <param name="ingredients">At least all that have a recipe.</param>
    public RecipeNesting(IReadOnlyDictionary<int, Ingredient> ingredients)
    {
        this.ingredients = ingredients;
        foreach (var made in ingredients.Values)
        {
            Note(made);
        }
    }

    /// <param name="made">Null for a sub-recipe that does not exist yet.</param>
    public Conflict? ObjectionTo(Ingredient? made, IReadOnlyList<RecipeLine> recipe)
    {
        var below = Levels(recipe.Select(line => line.IngredientId), PartsOf);
        var above = made is null || recipe.Count == 0 ? [] : Levels(UsersOf(made.Id), UsersOf);
        if (made is not null && below.FindIndex(level => level.Contains(made.Id)) is >= 0 and var depth)
        {
            return new Conflict(
                "recipe_cycle",
                $"A recipe cannot contain itself: {Cycle(made, below[..depth])}.",
                "recipe");
        }

        return below.Count + above.Count > MaxDepth
            ? new Conflict("recipe_too_deep", $"Sub-recipes can go into each other at most {MaxDepth} deep.", "recipe")
            : null;
    }

    /// <summary>Takes in an ingredient's recipe after it has changed.</summary>
    public void Note(Ingredient made)
    {
        foreach (var line in made.Recipe)
        {
            users.TryAdd(line.IngredientId, []);
            users[line.IngredientId].Add(made.Id);
        }
    }

    // Stops one past the limit, however deep what is stored goes.
    private static List<HashSet<int>> Levels(IEnumerable<int> first, Func<int, IEnumerable<int>> next)
    {
        List<HashSet<int>> levels = [];
        for (var level = first.ToHashSet(); level.Count > 0 && levels.Count <= MaxDepth; level = [.. level.SelectMany(next)])
        {
            levels.Add(level);
        }

        return levels;
    }

    private IEnumerable<int> PartsOf(int id) =>
        ingredients.GetValueOrDefault(id)?.Recipe.Select(line => line.IngredientId) ?? [];

    private IEnumerable<int> UsersOf(int id) =>
        users.GetValueOrDefault(id)?.Where(user => PartsOf(user).Contains(id)) ?? [];

    private string Cycle(Ingredient made, List<HashSet<int>> between)
    {
        List<Ingredient> path = [made];
        foreach (var level in Enumerable.Reverse(between))
        {
            path.Insert(0, ingredients[level.First(id => PartsOf(id).Contains(path[0].Id))]);
        }

        return string.Join(" → ", path.Prepend(made).Select(part => part.Name));
    }
}

namespace Foodi.Domain.Stock;

/// <summary>
/// Which of a restaurant's sub-recipes, or of its dishes, go into which. It refuses a cycle, and nesting beyond the
/// limit.
/// </summary>
internal sealed class RecipeNesting
{
    public const int MaxDepth = 20;

    private readonly Dictionary<int, HashSet<int>> users = [];
    private readonly Func<int, IEnumerable<int>> partsOf;
    private readonly Func<int, string> nameOf;
    private readonly string kind;

    /// <param name="kind">What a message calls them, such as "Sub-recipes".</param>
    /// <param name="ids">At least all that have parts.</param>
    public RecipeNesting(
        string kind,
        IEnumerable<int> ids,
        Func<int, IEnumerable<int>> partsOf,
        Func<int, string> nameOf)
    {
        (this.kind, this.partsOf, this.nameOf) = (kind, partsOf, nameOf);
        foreach (var id in ids)
        {
            Note(id);
        }
    }

    /// <param name="ingredients">At least all that have a recipe.</param>
    public static RecipeNesting Of(IReadOnlyDictionary<int, Ingredient> ingredients) => new(
        "Sub-recipes",
        ingredients.Keys,
        id => ingredients.GetValueOrDefault(id)?.Recipe.Select(line => line.IngredientId) ?? [],
        id => ingredients[id].Name);

    /// <param name="made">Null for one that does not exist yet.</param>
    public Conflict? ObjectionTo(int? made, IEnumerable<int> parts)
    {
        var below = Levels(parts, partsOf);
        var above = made is null || below.Count == 0 ? [] : Levels(UsersOf(made.Value), UsersOf);
        if (made is { } id && below.FindIndex(level => level.Contains(id)) is >= 0 and var depth)
        {
            return new Conflict(
                "recipe_cycle",
                $"A recipe cannot contain itself: {Cycle(id, below[..depth])}.",
                "recipe");
        }

        return below.Count + above.Count > MaxDepth
            ? new Conflict("recipe_too_deep", $"{kind} can go into each other at most {MaxDepth} deep.", "recipe")
            : null;
    }

    /// <summary>Takes in a recipe after it has changed.</summary>
    public void Note(int made)
    {
        foreach (var part in partsOf(made))
        {
            users.TryAdd(part, []);
            users[part].Add(made);
        }
    }

    /// <summary>Those that have it as a part.</summary>
    public IEnumerable<int> UsersOf(int id) =>
        users.GetValueOrDefault(id)?.Where(user => partsOf(user).Contains(id)) ?? [];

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

    private string Cycle(int made, List<HashSet<int>> between)
    {
        List<int> path = [made];
        foreach (var level in Enumerable.Reverse(between))
        {
            path.Insert(0, level.First(id => partsOf(id).Contains(path[0])));
        }

        return string.Join(" → ", path.Prepend(made).Select(nameOf));
    }
}

using Foodi.Domain.Merchants;

namespace Foodi.Domain.Stock;

internal interface IStockBook : IMerchantBook
{
    /// <summary>Those of the ids that are this merchant's ingredients.</summary>
    Task<IReadOnlyDictionary<int, Ingredient>> Find(IEnumerable<int> ids);

    async Task<Ingredient?> Find(int id) => (await Find([id])).GetValueOrDefault(id);

    /// <summary>The ingredients, and all that they are made from.</summary>
    Task<Pantry> PantryFor(IEnumerable<int> ids);

    Task<Ingredient?> FindBySku(string sku);

    /// <summary>The names of the dishes and sub-recipes that have the ingredient in a recipe or a modifier.</summary>
    Task<IReadOnlyList<string>> RecipesUsing(int ingredientId, bool includeRetired);

    /// <summary>What has really come and gone since a moment: later corrections of earlier times are left out.</summary>
    Task<Quantity> MovedSince(int ingredientId, DateTimeOffset moment);

    /// <summary>A movement with the others of its entry, that one first. Empty if there is no such movement.</summary>
    Task<List<Movement>> FindEntry(int ingredientId, long movementId);

    /// <summary>The later movements of its ingredient that set the average cost and still stand, in order.</summary>
    Task<List<Movement>> PricedSince(Movement movement);

    Task<bool> IsReversed(long movementId);

    void Add(Ingredient ingredient);
}

using Foodi.Domain.Merchants;

namespace Foodi.Domain.Stock;

internal interface IStockBook : IMerchantBook
{
    /// <summary>Those of the ids that are this merchant's ingredients.</summary>
    Task<IReadOnlyDictionary<int, Ingredient>> Find(IEnumerable<int> ids);

    async Task<Ingredient?> Find(int id) => (await Find([id])).GetValueOrDefault(id);

    Task<Ingredient?> FindBySku(string sku);

    /// <summary>The names of the dishes whose recipe has the ingredient.</summary>
    Task<IReadOnlyList<string>> DishesUsing(int ingredientId, bool includeRetired);

    void Add(Ingredient ingredient);
}

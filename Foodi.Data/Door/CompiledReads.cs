using System.Runtime.CompilerServices;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Foodi.Data.Door;

/// <summary>The queries that every order runs. EF would otherwise take each apart anew to find its translation.</summary>
internal sealed class CompiledReads
{
    // A compiled query serves one model, and each kind of database has its own.
    private static readonly ConditionalWeakTable<IModel, CompiledReads> PerModel = [];

    public Func<FoodiDb, int, Task<Merchant?>> Merchant { get; } =
        EF.CompileAsyncQuery((FoodiDb db, int id) => db.Merchants.SingleOrDefault(merchant => merchant.Id == id));

    public Func<FoodiDb, List<string>, IAsyncEnumerable<KeptAnswer>> Answers { get; } =
        EF.CompileAsyncQuery((FoodiDb db, List<string> keys) =>
            db.KeptAnswers.AsNoTracking().Where(answer => keys.Contains(answer.Key)));

    public Func<FoodiDb, int, List<int>, IAsyncEnumerable<Product>> Dishes { get; } =
        EF.CompileAsyncQuery((FoodiDb db, int merchantId, List<int> ids) =>
            db.Products.AsNoTracking().Where(dish => dish.MerchantId == merchantId && ids.Contains(dish.Id)));

    public Func<FoodiDb, int, List<int>, IAsyncEnumerable<Ingredient>> Ingredients { get; } =
        EF.CompileAsyncQuery((FoodiDb db, int merchantId, List<int> ids) =>
            db.Ingredients.Where(ingredient => ingredient.MerchantId == merchantId && ids.Contains(ingredient.Id)));

    public static CompiledReads Of(FoodiDb db) => PerModel.GetValue(db.Model, _ => new());
}

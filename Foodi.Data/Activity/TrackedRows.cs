using Foodi.Domain.Buying;
using Foodi.Domain.Menu;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Foodi.Data.Activity;

/// <summary>What a context tracks, either as it was loaded or as it is about to be saved.</summary>
internal sealed record TrackedRows(
    bool IsBefore,
    ILookup<(IForeignKey, object?), EntityEntry> Owned,
    Dictionary<int, string> Ingredients,
    Dictionary<int, string> Dishes,
    Dictionary<int, string> Suppliers)
{
    public static async Task<(TrackedRows Before, TrackedRows After)> Read(FoodiDb db, List<EntityEntry> entries)
    {
        var owned = entries
            .Where(entry => entry.Metadata.IsOwned())
            .Select(entry => (Entry: entry, Owner: entry.Metadata.FindOwnership()!))
            .ToLookup(each => (each.Owner, OwnerId(each.Entry, each.Owner)), each => each.Entry);
        var things = entries.ConvertAll(entry => entry.Entity);
        var after = new TrackedRows(
            IsBefore: false,
            owned,
            await Names(
                things.OfType<Ingredient>().Select(each => KeyValuePair.Create(each.Id, each.Name)),
                [
                    .. things.OfType<RecipeLine>().Select(line => line.IngredientId),
                    .. things.OfType<Offer>().Select(offer => offer.IngredientId),
                    .. Values<IReadOnlyList<int>>(nameof(Modifier.Removes)).SelectMany(ids => ids),
                ],
                ids => db.Set<Ingredient>()
                    .Where(each => EF.Parameter(ids).Contains(each.Id))
                    .Select(each => KeyValuePair.Create(each.Id, each.Name))),
            await Names(
                things.OfType<Product>().Select(each => KeyValuePair.Create(each.Id, each.Name)),
                [
                    .. Values<IReadOnlyList<DishPart>>(nameof(Product.Parts))
                    .SelectMany(parts => parts, (_, part) => part.ProductId),
                ],
                ids => db.Set<Product>()
                    .Where(each => EF.Parameter(ids).Contains(each.Id))
                    .Select(each => KeyValuePair.Create(each.Id, each.Name))),
            await Names(
                things.OfType<Supplier>().Select(each => KeyValuePair.Create(each.Id, each.Name)),
                [.. things.OfType<Offer>().Select(offer => offer.SupplierId).OfType<int>()],
                ids => db.Set<Supplier>()
                    .Where(each => EF.Parameter(ids).Contains(each.Id))
                    .Select(each => KeyValuePair.Create(each.Id, each.Name))));
        return (after with { IsBefore = true }, after);

        IEnumerable<T> Values<T>(string property) => entries
            .Where(entry => entry.Entity is Product or Modifier && entry.Metadata.FindProperty(property) is not null)
            .SelectMany(
                entry => new[] { entry.Property(property).OriginalValue, entry.Property(property).CurrentValue })
            .OfType<T>();
    }

    /// <summary>An entity's own columns. Its lists of owned rows are not filled: see <see cref="OwnedBy"/>.</summary>
    public object Read(EntityEntry entry) =>
        IsBefore && entry.State != EntityState.Unchanged ? entry.OriginalValues.ToObject() : entry.Entity;

    public IEnumerable<EntityEntry> OwnedBy(EntityEntry owner, string navigation) =>
        Owned[(owner.Metadata.FindNavigation(navigation)!.ForeignKey, owner.Property("Id").CurrentValue)]
            .Where(entry => entry.State != (IsBefore ? EntityState.Added : EntityState.Deleted));

    private static object? OwnerId(EntityEntry entry, IForeignKey owner) => entry.State == EntityState.Deleted
        ? entry.Property(owner.Properties[0]).OriginalValue
        : entry.Property(owner.Properties[0]).CurrentValue;

    private static async Task<Dictionary<int, string>> Names(
        IEnumerable<KeyValuePair<int, string>> tracked,
        List<int> wanted,
        Func<List<int>, IQueryable<KeyValuePair<int, string>>> stored)
    {
        var names = tracked.DistinctBy(each => each.Key).ToDictionary();
        var missing = wanted.Distinct().Where(id => id != 0 && !names.ContainsKey(id)).ToList();
        return missing is [] ? names : names.Concat(await stored(missing).ToListAsync()).ToDictionary();
    }
}

using Foodi.Domain.Buying;
using Foodi.Domain.Counts;
using Foodi.Domain.Menu;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Foodi.Tests.Imports.Previews;

/// <summary>One value in the database.</summary>
/// <param name="Thing">The name of the ingredient, dish, area or supplier that it belongs to.</param>
/// <param name="Subject">The ingredient or the modifier within that thing, or nothing.</param>
internal sealed record StoredValue(string Thing, string Subject, object? Value);

/// <summary>A column that holds another row's id, and so stays the same when that row is renamed.</summary>
internal sealed record Reference(int Id, string Name)
{
    public bool Equals(Reference? other) => Id == other?.Id;

    public override int GetHashCode() => Id;
}

/// <summary>
/// Reads every column that EF maps for the things that a file can change, so that a new column is compared too. It
/// shares no code with the preview.
/// </summary>
internal sealed class StoredValues
{
    /// <summary>These are keys, or follow from other columns, and no user sets them.</summary>
    private static readonly string[] Bookkeeping =
    [
        "Id", "MerchantId", "IngredientId", "Position", "Version", "CostVersions", "SearchText", "IsSetMeal",
        "Worth", "IsCostKnown", "IsArmed", "MovementCount", "OpeningRevaluations", "LastMovedAt", "LearnsFullLevel",
        "FirstStockedAt", "QuotedPrice", "QuotedAfter", "PaidAt", "OnlyUsedSince", "AddedAt", "ReportedFrom",
        "FirstPricedAt",
    ];

    private readonly Dictionary<string, StoredValue> values = [];
    private FoodiDb db = null!;
    private Dictionary<int, Ingredient> stock = [];
    private Dictionary<int, Product> menu = [];
    private Dictionary<int, Supplier> suppliers = [];

    public static Task<Dictionary<string, StoredValue>> Of(Kitchen kitchen) =>
        kitchen.Get<Database>().Read(db => new StoredValues { db = db }.Read());

    private async Task<Dictionary<string, StoredValue>> Read()
    {
        stock = await db.Set<Ingredient>().AsTracking().ToDictionaryAsync(each => each.Id);
        menu = await db.Set<Product>().AsTracking().ToDictionaryAsync(each => each.Id);
        suppliers = await db.Set<Supplier>().AsTracking().ToDictionaryAsync(each => each.Id);
        foreach (var ingredient in stock.Values)
        {
            Take($"Ingredient {ingredient.Id}", ingredient.Name, "", ingredient, ingredient.Recipe);
        }

        foreach (var dish in menu.Values)
        {
            Take($"Dish {dish.Id}", dish.Name, "", dish, dish.Recipe);
            foreach (var modifier in dish.Modifiers)
            {
                Take($"Modifier {modifier.Id}", dish.Name, modifier.Name, modifier, modifier.Recipe);
            }
        }

        var offers = await db.Set<Offer>().AsTracking().ToListAsync();
        offers.ForEach(offer => Take($"Offer {offer.Id}", stock[offer.IngredientId].Name, "", offer, []));
        (await db.Set<Area>().AsTracking().ToListAsync()).ForEach(area => Take($"Area {area.Id}", area.Name, "", area, []));
        suppliers.Values.ToList().ForEach(each => Take($"Supplier {each.Id}", each.Name, "", each, []));

        // An ingredient's own pack is left out of the comparison, because it is only ever this copy.
        Assert.All(stock.Values, each =>
            Assert.Equal(offers.Find(offer => offer.IngredientId == each.Id && offer.IsPreferred)?.Pack, each.Pack));
        return values;
    }

    private void Take(string key, string thing, string subject, object entity, IEnumerable<RecipeLine> recipe)
    {
        var entry = db.ChangeTracker.Entries().Single(each => ReferenceEquals(each.Entity, entity));
        foreach (var column in entry.Properties.Where(each => !each.Metadata.IsShadowProperty()))
        {
            foreach (var (name, about, value) in Bookkeeping.Contains(column.Metadata.Name) ? [] : Parts(column))
            {
                values.Add($"{key}.{name}", new StoredValue(thing, about ?? subject, value));
            }
        }

        foreach (var line in recipe)
        {
            Take($"{key}.Line {line.IngredientId}", thing, stock[line.IngredientId].Name, line, []);
        }
    }

    private IEnumerable<(string Name, string? Subject, object? Value)> Parts(PropertyEntry column) =>
        (column.EntityEntry.Entity, column.Metadata.Name, column.CurrentValue) switch
        {
            (Ingredient, "Pack", _) => [],
            (_, _, Pack pack) =>
            [
                ("PackName", null, pack.Name),
                ("Count", null, pack.Count == 1 ? null : pack.Count),
                ("Each", null, pack.Each),
                ("Unit", null, pack.Unit),
                ("Price", null, pack.Price),
            ],
            (_, "SupplierId", int id) => [("Supplier", null, new Reference(id, suppliers[id].Name))],
            (_, "Removes", IReadOnlyList<int> ids) =>
                ids.Select(id => Part($"Removes {id}", null, new Reference(id, stock[id].Name))),
            (_, "IngredientIds", IReadOnlyList<int> ids) => ids.Select((id, i) =>
                Part($"Place {id}", stock[id].Name, i == 0 ? "first" : new Reference(ids[i - 1], stock[ids[i - 1]].Name))),
            (_, _, IReadOnlyList<DishPart> parts) =>
                parts.Select(part => Part($"Part {part.ProductId}", menu[part.ProductId].Name, part.Quantity)),
            (_, _, IReadOnlyList<string> groups) => groups.Select(group => Part($"Required {group}", null, group)),
            (_, _, IReadOnlyList<DayOfWeek> days) =>
                [("Days", null, days.Count == 0 ? null : string.Join(", ", days))],
            var (_, name, value) => [(name, null, value)],
        };

    private static (string, string?, object?) Part(string name, string? subject, object value) => (name, subject, value);
}

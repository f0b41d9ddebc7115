using System.Globalization;
using System.Runtime.CompilerServices;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Tests;

internal static class Given
{
    public static readonly DateTimeOffset Noon = new(2026, 3, 10, 12, 0, 0, TimeSpan.Zero);
    public static readonly Stamp Cook = new("Cook", Noon);

    public static Quantity Grams(decimal grams) => Quantity.Added(grams, Unit.Gram);

    public static Ingredient Stocked(string name, decimal amount, string unit = "g", decimal cost = 0, int id = 0)
    {
        var full = Quantity.Added(amount, Unit.Of(unit));
        var details = IngredientDetails.Of(name.ToUpperInvariant(), name, Unit.Of(unit), full, cost);
        return new Ingredient(merchantId: 1, details, full, Cook).WithId(id);
    }

    extension(Ingredient ingredient)
    {
        public IEnumerable<Movement> NewMovements => ingredient.Changes.NewRows.OfType<Movement>();

        /// <param name="paid">For all of it. Null takes the average cost.</param>
        public void Receive(Quantity amount, decimal? paid = null)
        {
            var before = ingredient.AlertLevel;
            var cause = new MovementCause(MovementKind.Delivery) { Terms = new() { Paid = paid } };
            ingredient.EnterLatest(new NewFact(amount, cause), Cook);
            ingredient.ReviewAlert(before, ingredient.AlertLevel.HasRecoveredSince(before));
        }
    }

    /// <summary>Stands in for the database, which is what gives ids.</summary>
    public static T WithId<T>(this T entity, int id)
    {
        typeof(T).GetProperty("Id")!.SetValue(entity, id);
        return entity;
    }

    [ModuleInitializer]
    internal static void IgnoreThisComputersCulture() =>
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
}

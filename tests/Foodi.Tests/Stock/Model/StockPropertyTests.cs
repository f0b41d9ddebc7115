using CsCheck;
using Foodi.Data.Notifications;
using Foodi.Domain.Notifications;
using Foodi.Domain.Stock;

namespace Foodi.Tests.Stock.Model;

/// <summary>
/// Random operations through the real use cases and database. A failure prints the seed that repeats it.
/// </summary>
public sealed class StockPropertyTests
{
    private static readonly Gen<int> AnyIngredient = Gen.Int[0, 2];

    // Twentieths of the full level, so that runs land exactly on thresholds and on zero.
    private static readonly Gen<(int Ingredient, int Grams)> AnyAmount =
        Gen.Select(AnyIngredient, Gen.Int[1, 12], (i, twentieths) => (i, StockModel.Full[i] * twentieths / 20));

    private static readonly Gen<Step> AnyStep = Gen.Frequency(
        (5, Gen.OneOf(0, 0, 1, 2, 5).Array[3].Where(portions => portions.Sum() > 0).Select(Sell)),
        (3, AnyAmount.Select(Receive)),
        (1, Gen.Select(AnyIngredient, Gen.OneOf(0, 25, 50, 80, 100), SetThreshold)));

    [Theory, EveryDatabase]
    public async Task Stock_and_alerts_follow_the_model_whatever_is_done(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");

        await AnyStep.Array[1, 40].SampleAsync(
            async steps =>
            {
                var (real, model) = (await Real.Open(kitchen), new StockModel());
                foreach (var step in steps)
                {
                    Assert.Equal(step.OnModel(model), await step.OnReal(real) is null);
                    var (beef, cheese, onion) = await real.Restaurant.Levels();
                    Assert.Equal(model.Level, new[] { (int)beef, (int)cheese, (int)onion });
                }

                var outbox = await kitchen.Get<OutboxQueries>().List(real.Manager, PageRequest.Everything, new());
                Assert.Equal(
                    model.Outbox.Select(alerts =>
                        string.Join(' ', alerts.Select(a => $"{StockModel.Names[a.Key]}={a.Value}"))),
                    outbox.Items.Reverse().Select(Listed));
            },
            iter: Resilience.Rush.Number("CsCheck_Iter", 40),
            threads: 1,
            print: steps => string.Join('\n', steps.Select(step => step.Name)));
        await kitchen.AssertBooksAgree();
    }

    private static string Listed(NotificationSummary notification) => notification.Status == NotificationStatus.Withdrawn
        ? ""
        : string.Join(' ', notification.Alerts.Select(alert => $"{alert.Name}={alert.Level.In(Unit.Gram)}"));

    private static Step Sell(int[] portions) => new(
        $"Sell {string.Join(", ", portions)}",
        model => model.Sell(portions),
        async real =>
            (await real.Restaurant.Order([.. real.Dishes.Zip(portions).Where(line => line.Second > 0)])).Refusal);

    private static Step Receive((int Ingredient, int Grams) amount) => new(
        $"Receive {amount}",
        model => model.Receive(amount.Ingredient, amount.Grams),
        async real => (await real.Restaurant.Get<ReceiveDelivery>()
            .Run(real.Manager, new Delivery(real.Ingredients[amount.Ingredient], amount.Grams / 1000m, "kg"))).Refusal);

    private static Step SetThreshold(int ingredient, int percent) => new(
        $"Alert {ingredient} at {percent}%",
        model => model.SetThreshold(ingredient, percent),
        async real =>
            (await real.Restaurant.Edit(real.Ingredients[ingredient], new() { ThresholdPercent = percent })).Refusal);

    /// <param name="OnModel">Returns whether the step is allowed.</param>
    private sealed record Step(string Name, Func<StockModel, bool> OnModel, Func<Real, Task<Refusal?>> OnReal);

    private sealed record Real(Restaurant Restaurant, int[] Ingredients, int[] Dishes)
    {
        public Caller Manager => Restaurant.Manager;

        public static async Task<Real> Open(Kitchen kitchen)
        {
            var own = await kitchen.OpenRival();
            int[] ingredients = [own.Beef, own.Cheese, own.Onion];
            var dishes = await Task.WhenAll(StockModel.Recipes.Select(recipe =>
                own.AddDish(
                    "Dish",
                    [
                        .. ingredients.Zip(recipe, (id, grams) => (id, (decimal)grams, "g")).Where(line => line.Item2 > 0),
                    ])));
            return new Real(own, ingredients, dishes);
        }
    }
}

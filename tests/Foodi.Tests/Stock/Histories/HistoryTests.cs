using Foodi.Tests.Resilience;

namespace Foodi.Tests.Stock.Histories;

/// <summary>
/// Each seed makes one history, which four restaurants enter in four ways. FOODI_TEST_SEED is the first seed, and
/// FOODI_TEST_HISTORIES says how many to run.
/// </summary>
public sealed class HistoryTests
{
    private const int HistoriesPerDatabase = 100;

    [Theory, EveryDatabase]
    public async Task A_history_gives_the_same_figures_however_it_is_entered(Db db)
    {
        var seeds = Enumerable.Range(Rush.Seed, Rush.Number("FOODI_TEST_HISTORIES", 10));
        foreach (var some in seeds.Chunk(HistoriesPerDatabase))
        {
            await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
            foreach (var seed in some)
            {
                await Compare(kitchen, seed);
            }

            await kitchen.AssertBooksAgree();
        }
    }

    private static async Task Compare(Kitchen kitchen, int seed)
    {
        var (dice, start) =
            (new Random(seed), new DateTimeOffset(kitchen.Clock.GetUtcNow().Date.AddDays(1), TimeSpan.Zero));
        var (facts, end) = (History.Make(dice, start), start.AddDays(History.Days));
        var keepers = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Bookkeeper.Open(kitchen)));
        List<(DateTimeOffset At, Func<Task> Do)> steps = [];
        foreach (var fact in facts)
        {
            Enter(keepers[0], fact, fact.At);
            Enter(keepers[1], fact, fact.CanBeLate ? Later(fact.At) : fact.At);
            Enter(keepers[2], fact, fact.CanBeLate ? Later(end) : fact.At);
            EnterCarelessly(keepers[3], fact);
        }

        foreach (var step in steps.OrderBy(step => step.At))
        {
            kitchen.Clock.AdvanceTo(step.At);
            await step.Do();
        }

        var expected = new PlainReplay(facts, start).Figures;
        var found = await Task.WhenAll(keepers.Select(keeper => keeper.Figures(DateOnly.FromDateTime(start.Date))));
        AssertClose(expected, found[0], ToleranceOf, "as it happened, against the plain replay");
        foreach (var (figures, way) in found[1..].Zip(["late", "shuffled", "with mistakes"]))
        {
            AssertClose(found[0], figures, _ => 0, way);
        }

        DateTimeOffset Later(DateTimeOffset at) => at.AddHours(dice.Next(1, 48)).AddMinutes(dice.Next(5, 30));

        // It returns the time of the fact's last step.
        DateTimeOffset Enter(Bookkeeper keeper, KitchenFact fact, DateTimeOffset typedAt)
        {
            steps.Add((typedAt, () => keeper.Enter(fact, typedAt == fact.At ? null : fact.At)));
            if (fact.What is Happening.CookedAndVoided or Happening.SaleWithLineVoid)
            {
                steps.Add((Later(typedAt), () => keeper.Void(fact)));
            }

            return steps[^1].At;
        }

        void EnterCarelessly(Bookkeeper keeper, KitchenFact fact)
        {
            if (Mistyped(fact, dice) is { } wrong)
            {
                steps.Add((fact.At, () => keeper.Enter(wrong, wrong.At)));
                steps.Add((Later(fact.At), () => keeper.Correct(wrong, fact)));
            }
            else
            {
                Enter(keeper, fact, fact.At);
            }

            var invented = History.Any(dice, fact.At.AddMinutes(2));
            if (dice.Next(3) == 0 && invented.What != Happening.ImportedSale)
            {
                var entered = Enter(keeper, invented, invented.At);
                steps.Add((Later(entered), () => keeper.Undo(invented)));
            }
        }

        void AssertClose(
            Dictionary<string, decimal> wanted,
            Dictionary<string, decimal> got,
            Func<string, decimal> tolerance,
            string way)
        {
            var wrong = wanted.Keys.Union(got.Keys)
                .Where(name => Math.Abs(wanted.GetValueOrDefault(name) - got.GetValueOrDefault(name)) > tolerance(name))
                .Select(name => $"{name}: {got.GetValueOrDefault(name)}, not {wanted.GetValueOrDefault(name)}")
                .ToList();
            Assert.True(
                wrong.Count == 0,
                string.Join('\n', [$"FOODI_TEST_SEED={seed}, {way}:", .. wrong, .. facts.Select(f => $"{f}")]));
        }
    }

    // A report rounds each figure by at most a cent, and the revalued one takes what the nine others leave.
    private static decimal ToleranceOf(string figure) =>
        figure.EndsWith("revalued $", StringComparison.Ordinal) ? 0.09m
        : figure.EndsWith('$') ? 0.0101m
        : figure.EndsWith("cost", StringComparison.Ordinal) ? 0.000_001m
        : 0;

    private static KitchenFact? Mistyped(KitchenFact fact, Random dice) => (fact.What, dice.Next(4)) switch
    {
        (_, 0) when fact.Price is { } price =>
            fact with { Price = price * 100 },
        (Happening.Delivery or Happening.Return or Happening.Waste or Happening.Count, 1)
            or (Happening.Invoice or Happening.CountInTwoAreas, 1) =>
            fact with { Amount = (fact.Amount + 1) * 1_000 },
        (Happening.Delivery or Happening.Return or Happening.Waste or Happening.Count or Happening.WastedDish, 2)
            or (Happening.Invoice or Happening.CountInTwoAreas or Happening.Packs or Happening.Receipt, 2) =>
            fact with { At = fact.At.AddHours(-dice.Next(1, 40)).AddMinutes(-7) },
        _ => null,
    };
}

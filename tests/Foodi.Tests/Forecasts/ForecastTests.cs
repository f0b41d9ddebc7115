using Foodi.Domain.Forecasts;

namespace Foodi.Tests.Forecasts;

public sealed class ForecastTests
{
    [Theory, EveryDatabase]
    public async Task The_forecast_follows_the_weekdays_skips_days_without_stock_and_is_in_the_alert(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.AddSupplier("Grocer", (kitchen.Onion, 500, 1));
        var pinch = await kitchen.AddDish("Pinch", (kitchen.Onion, 10, "g"));
        var now = kitchen.Clock.GetUtcNow();
        var monday = new DateTimeOffset(now.Date.AddDays(8 - (int)now.DayOfWeek), TimeSpan.Zero);
        kitchen.Clock.Advance(monday.AddHours(12) - now);

        // Two weeks of 50 g a day and 400 g on Fridays; but the second Friday, it runs out after 10 g.
        for (var day = 0; day < 14; day++)
        {
            if (day == 5)
            {
                Assert.Equal("Too little history for a forecast; the supplier needs 2 days", await Outlook());
            }

            await kitchen.Count(kitchen.Onion, day == 11 ? 10 : 1_000);
            await kitchen.Sell(pinch, day switch { 4 => 40, 11 => 1, _ => 5 });
            await kitchen.DeliveredMail();
            kitchen.Clock.Advance(TimeSpan.FromDays(1));
        }

        // From Monday noon, 175 g are gone by Thursday night. Counting the empty Friday would have it last until Sunday.
        await kitchen.Count(kitchen.Onion, 450);

        Assert.Equal("Runs out Friday; the supplier needs 2 days", await Outlook());
        Assert.Contains("Runs out Friday; the supplier needs 2 days.", (await kitchen.DeliveredMail())[^1].Text);

        async Task<string> Outlook() => (await kitchen.Get<IForecaster>().For(kitchen.Manager))[kitchen.Onion].Describe();
    }

    [Fact]
    public async Task A_forecast_that_cannot_be_made_holds_no_alert_back()
    {
        await using var kitchen = await Kitchen.Open();
        await kitchen.Database.Sql("""ALTER TABLE "Suppliers" RENAME COLUMN "LeadDays" TO "Broken" """);

        await kitchen.Sell(kitchen.Burger, 25);

        var alert = Assert.Single(await kitchen.DeliveredMail()).Text;
        Assert.Contains("Onion: 500 g left", alert);
        Assert.DoesNotContain("forecast", alert);
    }
}

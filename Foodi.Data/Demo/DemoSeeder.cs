using Foodi.Data.Merchants;
using Foodi.Domain.Notifications;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Demo;

/// <summary>
/// Fills an empty database with the two demo restaurants, all or nothing. It runs the real use cases, on a clock that
/// it sets, so the demo's history obeys every rule and has every reaction that a real one would.
/// </summary>
internal sealed class DemoSeeder(DatabaseEngine engine, TimeProvider clock)
{
    public async Task Seed(FoodiDb db)
    {
        var now = DateTimeOffset.FromUnixTimeSeconds(clock.GetUtcNow().ToUnixTimeSeconds());
        await using var transaction = await db.Database.BeginTransactionAsync();
        db.Add(new Installation(IsDemo: true, now));
        await db.SaveChangesAsync();

        var (demoClock, mailer) = (new DemoClock(), new DemoMailer());
        await using (var services = new ServiceCollection()
            .AddLogging()
            .AddMetrics()
            .AddSingleton<TimeProvider>(demoClock)
            .AddSingleton<IMailer>(mailer)
            .AddSingleton(new OutboxTiming(TimeSpan.FromSeconds(10), TimeSpan.FromMinutes(2)))
            .AddData(new EnclosingTransactionEngine(engine, db))
            .BuildServiceProvider())
        {
            var app = new DemoApp(services, demoClock, mailer);
            await DemoKitchen.Open(app, DemoRestaurant.BurgerBar, now);
            var bistro = await DemoKitchen.Open(app, DemoRestaurant.Bistro, now - DemoTrade.Length);
            var orders = await new DemoTrade(app, bistro, now).Run();
            await new DemoDispatch(app, bistro).Run(orders, now);
            await DemoInvoice.Add(app, bistro, now);
        }

        await transaction.CommitAsync();
    }
}

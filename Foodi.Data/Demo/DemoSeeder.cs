using Foodi.Data.Merchants;

namespace Foodi.Data.Demo;

/// <summary>Fills an empty database with the two demo restaurants, all or nothing.</summary>
internal sealed class DemoSeeder(TimeProvider clock)
{
    public async Task Seed(FoodiDb db)
    {
        var now = DateTimeOffset.FromUnixTimeSeconds(clock.GetUtcNow().ToUnixTimeSeconds());
        await using var transaction = await db.Database.BeginTransactionAsync();
        db.Add(new Installation(IsDemo: true, now));

        await DemoBooks.Open(db, DemoRestaurant.BurgerBar, now);
        var opening = now - DemoTrade.Length;
        var bistro = await DemoBooks.Open(db, DemoRestaurant.Bistro, opening);
        await new DemoTrade(bistro, now).Run(opening);

        await db.SaveChangesAsync();
        await new DemoDispatch(db, bistro.Merchant).Run(now);
        await transaction.CommitAsync();
    }
}

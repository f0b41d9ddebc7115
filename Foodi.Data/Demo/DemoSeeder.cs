using Foodi.Data.Access;
using Foodi.Data.Merchants;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

/// <summary>Fills an empty database with the two demo restaurants, all or nothing.</summary>
internal sealed class DemoSeeder(TimeProvider clock)
{
    public async Task Seed(FoodiDb db)
    {
        var now = DateTimeOffset.FromUnixTimeSeconds(clock.GetUtcNow().ToUnixTimeSeconds());
        await using var transaction = await db.Database.BeginTransactionAsync();
        db.Add(new Installation(IsDemo: true, now));

        await Open(db, DemoRestaurant.BurgerBar, now);
        var opening = now - DemoTrade.Length;
        var (bistro, stock, menu) = await Open(db, DemoRestaurant.Bistro, opening);
        new DemoTrade(db, bistro, stock, menu).Run(opening, now);

        await db.SaveChangesAsync();
        await transaction.CommitAsync();
    }

    private static async Task<(Merchant, Dictionary<int, Ingredient>, List<Product>)> Open(
        FoodiDb db,
        DemoRestaurant restaurant,
        DateTimeOffset at)
    {
        var merchant =
            new Merchant(restaurant.Name, $"kitchen@{restaurant.Domain}", restaurant.Currency, restaurant.TimeZone);
        db.Add(merchant);
        await db.SaveChangesAsync();

        var by = new Stamp(restaurant.Boss.ToString(), at);
        var stock = restaurant.Pantry.Select(item => new Ingredient(merchant.Id, item, item.FullLevel, by)).ToList();
        db.AddRange(stock);
        db.AddRange(UserOf(merchant, restaurant, restaurant.Boss), UserOf(merchant, restaurant, Role.Staff));
        await db.SaveChangesAsync();

        var bySku = stock.ToDictionary(ingredient => ingredient.Sku);
        var menu = restaurant.Dishes.Select(dish => new Product(merchant.Id, dish.Details(bySku))).ToList();
        db.AddRange(menu);
        await db.SaveChangesAsync();
        return (merchant, stock.ToDictionary(ingredient => ingredient.Id), menu);
    }

    // No password: these accounts open only by the demo's one-click sign-in.
    private static User UserOf(Merchant merchant, DemoRestaurant restaurant, Role role)
    {
        var email = restaurant.EmailOf(role);
        return new User
        {
            MerchantId = merchant.Id,
            Name = role.ToString(),
            Role = role,
            Email = email,
            UserName = email,
            NormalizedEmail = email.ToUpperInvariant(),
            NormalizedUserName = email.ToUpperInvariant(),
            SecurityStamp = Guid.NewGuid().ToString("N"),
            LockoutEnabled = true,
        };
    }
}

using Foodi.Data.Access;
using Foodi.Domain.Buying;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Demo;

/// <summary>A demo restaurant on its opening day, saved and so with all its ids.</summary>
internal sealed record DemoBooks(
    FoodiDb Db,
    Merchant Merchant,
    Dictionary<int, Ingredient> Stock,
    List<Product> Menu,
    List<Supplier> Suppliers)
{
    public Pantry Pantry { get; } = new(Stock);

    public static async Task<DemoBooks> Open(FoodiDb db, DemoRestaurant restaurant, DateTimeOffset at)
    {
        var merchant =
            new Merchant(restaurant.Name, $"kitchen@{restaurant.Domain}", restaurant.Currency, restaurant.TimeZone);
        var details =
            new MerchantDetails(merchant.Name, merchant.ContactEmail, merchant.TimeZone, null, restaurant.Address);
        merchant.Update(details, restaurant.Terms, active: true);
        db.Add(merchant);
        await db.SaveChangesAsync();

        var by = new Stamp(restaurant.Boss.ToString(), at);
        var stock = restaurant.Pantry
            .Select(item => new Ingredient(merchant.Id, item.Details, item.Details.FullLevel, by))
            .ToList();
        var suppliers = restaurant.Pantry.Select(item => item.Supplier).OfType<DemoSupplier>().Distinct()
            .ToDictionary(
                supplier => supplier,
                supplier => new Supplier(merchant.Id, supplier.Name, supplier.Email, supplier.LeadDays));
        db.AddRange([.. stock, .. suppliers.Values]);
        db.AddRange(new[] { restaurant.Boss, Role.Staff }.Select(role => UserOf(restaurant.AccountOf(role), merchant.Id)));
        await db.SaveChangesAsync();

        var bySku = stock.ToDictionary(ingredient => ingredient.Sku);
        foreach (var (item, ingredient) in restaurant.Pantry.Zip(stock))
        {
            ingredient.BuyFrom(item.Supplier is null ? null : suppliers[item.Supplier].Id, item.Pack);
            ingredient.MakeFrom(item.Source, DemoDish.LinesOf(item.Recipe, bySku), item.Yield);
        }

        var menu = restaurant.Dishes.Select(dish => new Product(merchant.Id, dish.Details(bySku))).ToList();
        db.AddRange(menu);
        await db.SaveChangesAsync();
        return new DemoBooks(db, merchant, stock.ToDictionary(ingredient => ingredient.Id), menu, [.. suppliers.Values]);
    }

    // No password: these accounts open only by the demo's one-click sign-in.
    public static User UserOf(NewAccount account, int? merchantId = null) => new()
    {
        MerchantId = merchantId,
        DriverId = account.DriverId,
        Name = account.Name,
        Role = account.Role,
        Email = account.Email,
        UserName = account.Email,
        NormalizedEmail = account.Email.ToUpperInvariant(),
        NormalizedUserName = account.Email.ToUpperInvariant(),
        SecurityStamp = Guid.NewGuid().ToString("N"),
        LockoutEnabled = true,
    };
}

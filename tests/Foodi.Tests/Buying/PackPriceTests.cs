using Foodi.Domain.Stock;
using static Foodi.Tests.Rig.Paperwork;

namespace Foodi.Tests.Buying;

/// <summary>Packs that are received with no price cost what a pack did at their own moment.</summary>
public sealed class PackPriceTests
{
    [Theory, EveryDatabase]
    public async Task A_late_delivery_does_not_take_the_price_of_an_invoice_that_came_after_it(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (dairy, monday) = (await kitchen.AddSupplier("Dairy", (kitchen.Cheese, 1_000, 20)), kitchen.NextNoon());
        kitchen.NextNoon();
        _ = (await kitchen.Invoice(dairy, "1", (kitchen.Cheese, 1_000, 40))).Value;

        var late = new Delivery(kitchen.Cheese, 1, "pack", HappenedAt: Iso(monday));
        _ = (await kitchen.Get<ReceiveDelivery>().Run(kitchen.Manager, late)).Value;

        Assert.Equal(20, (await kitchen.UseOf(kitchen.Cheese, DayOf(monday))).BoughtCost);
        Assert.Equal(0.015m, (await kitchen.Ingredient(kitchen.Cheese)).UnitCost);
        await kitchen.AssertBooksAgree();
    }

    [Fact]
    public async Task A_delivery_follows_the_correction_of_the_invoice_whose_price_it_took()
    {
        await using var kitchen = await Kitchen.Open();
        var dairy = await kitchen.AddSupplier("Dairy", (kitchen.Cheese, 1_000, 20));
        var wrong = (await kitchen.Invoice(dairy, "1", (kitchen.Cheese, 1_000, 400))).Value;
        var tuesday = kitchen.NextNoon();
        _ = (await kitchen.Get<ReceiveDelivery>().Run(kitchen.Manager, new(kitchen.Cheese, 2, "pack"))).Value;

        _ = (await kitchen.Correct(wrong.Lines[0].Delivery, new(Total: 40))).Value;

        Assert.Equal(80, (await kitchen.UseOf(kitchen.Cheese, DayOf(tuesday))).BoughtCost);
        await kitchen.AssertBooksAgree();
    }
}

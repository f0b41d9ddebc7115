using Foodi.Domain.Dispatch;
using Foodi.Domain.Drivers;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Data.Demo;

/// <summary>
/// Three drivers, all offline, and deliveries for a restaurant's latest orders. The last two still wait.
/// </summary>
internal sealed class DemoDispatch(FoodiDb db, Merchant merchant)
{
    public const string DriverEmail = "driver@couriers.example";

    private decimal balance;

    public async Task Run(DateTimeOffset now)
    {
        Driver[] drivers =
        [
            new(new DriverDetails("Bike courier", "DEMO-1", "DEMO-BIKE", VehicleType.Bicycle)),
            new(new DriverDetails("Scooter courier", "DEMO-2", "DEMO-MOTO", VehicleType.Motorcycle)),
            new(new DriverDetails("Van courier", "DEMO-3", "DEMO-VAN", VehicleType.Car)),
        ];
        db.AddRange(drivers);
        await db.SaveChangesAsync();
        db.AddRange(drivers.Select(driver => new Whereabouts(driver.Id)));
        db.Add(DemoBooks.UserOf(new NewAccount(drivers[0].FullName, DriverEmail, Role.Driver, "", drivers[0].Id)));

        var orders =
            db.Orders.Local.Where(o => o.Status == OrderStatus.Confirmed).OrderBy(o => o.Number).TakeLast(14).ToList();
        Enter(EntryKind.Payment, 30, "Bank transfer", orders[0].PlacedAt.AddDays(-1));
        foreach (var (i, order) in orders.Index())
        {
            var job = Request(order, new Destination($"Rua do Exemplo {7 + (i * 9)}, Lisboa", $"+351 210 000 0{i:00}"));
            if (i < orders.Count - 2)
            {
                Drive(job, drivers[i % drivers.Length], fails: i == 4, now);
            }

            // Entries are read in the order of their ids.
            await db.SaveChangesAsync();
        }
    }

    private DeliveryJob Request(Order order, Destination to)
    {
        var toDeliver = new OrderToDeliver(order.Id, order.Number, IsVoided: false, IsImported: false);
        var job = new DeliveryJob(merchant.Id, toDeliver, to, merchant.Terms.DeliveryFee, order.PlacedAt);
        Enter(EntryKind.Fee, -job.Fee, $"Order {order.Number}", order.PlacedAt);
        db.Add(job);
        return job;
    }

    private void Drive(DeliveryJob job, Driver driver, bool fails, DateTimeOffset now)
    {
        var end = new[] { job.RequestedAt.AddMinutes(25), now }.Min();
        driver.GoOnline(job.RequestedAt);
        job.Assign(driver, job.RequestedAt);
        job.End(fails ? DeliveryStatus.Failed : DeliveryStatus.Delivered, fails ? "Nobody home" : null, driver, end);
        driver.GoOffline();
        if (fails)
        {
            Enter(EntryKind.Refund, job.Fee, $"Order {job.OrderNumber}", end);
        }
    }

    private void Enter(EntryKind kind, decimal amount, string note, DateTimeOffset at) => db.Add(
        new AccountEntry(
            merchant.Id,
            kind,
            amount,
            balance += amount,
            note,
            kind == EntryKind.Payment ? "Admin" : "Staff",
            at));
}

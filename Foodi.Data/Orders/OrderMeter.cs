using System.Diagnostics.Metrics;
using Foodi.Data.Door;
using Foodi.Domain.Orders;

namespace Foodi.Data.Orders;

/// <summary>Counts orders as they are committed.</summary>
internal sealed class OrderMeter
{
    public OrderMeter(IMeterFactory meters, Commits commits)
    {
        var orders = meters.Create(DoorMeter.Name).CreateCounter<long>("foodi.orders", "{order}", "Orders placed.");
        commits.Committed += commit =>
        {
            foreach (var placed in commit.Events.OfType<OrderPlaced>())
            {
                orders.Add(1, new KeyValuePair<string, object?>("foodi.merchant", placed.Order.MerchantId));
            }
        };
    }
}

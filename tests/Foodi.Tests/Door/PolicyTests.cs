using Foodi.Domain.Door;
using Foodi.Domain.Orders;
using Foodi.Domain.Tasks;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Tests.Door;

public sealed class PolicyTests
{
    [Theory, EveryDatabase]
    public async Task A_policy_sees_each_new_order_with_its_id_and_writes_in_the_same_transaction(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        kitchen.Adjust = services => services.AddScoped<IPolicy, TaskForEachOrder>();
        await kitchen.Restart();

        var orders = await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => kitchen.Sell(kitchen.Burger, 1)));
        await Assert.ThrowsAsync<InvalidOperationException>(() => kitchen.Sell(kitchen.Burger, 13));

        Assert.Equal(
            orders.Select(order => $"Plate {order.Id}").Order(),
            (await (await kitchen.Api()).Get("tasks")).Each("title").Order());
        Assert.Equal(20_000 - (5 * 150), await kitchen.Level(kitchen.Beef));
    }

    private sealed class TaskForEachOrder(ITaskBook book) : IPolicy
    {
        public Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
        {
            foreach (var order in events.OfType<OrderPlaced>().Select(placed => placed.Order))
            {
                book.Add(order.Lines.Single().Quantity == 13
                    ? throw new InvalidOperationException("This policy fails.")
                    : new KitchenTask(order.MerchantId, $"Plate {order.Id}", Priority.Low, by.At));
            }

            return Task.CompletedTask;
        }
    }
}

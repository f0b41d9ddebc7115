using Foodi.Data.Orders;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;
using Foodi.Domain.Service;
using Foodi.Tests.Resilience;

namespace Foodi.Tests.Service;

/// <summary>Random evenings, after each step of which the money must agree wherever it is reported.</summary>
public sealed class EveningTests
{
    private static readonly decimal[] Rates = [0, 5.5m, 8.875m, 20];

    [Theory]
    [InlineData(Db.Sqlite, "USD", true)]
    [InlineData(Db.Sqlite, "JPY", false)]
    [InlineData(Db.Sqlite, "KWD", true)]
    [InlineData(Db.PostgreSql, "USD", false)]
    public async Task Takings_revenue_tax_and_refunds_always_agree(Db db, string code, bool includesTax)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.Database.Sql($"UPDATE \"Merchants\" SET \"Currency\" = '{code}'");
        await kitchen.Get<EditService>().Run(kitchen.Manager, new(PricesIncludeTax: includesTax));
        TestContext.Current.TestOutputHelper?.WriteLine($"FOODI_TEST_SEED={Rush.Seed}");
        var evening = new Evening(kitchen, new Currency(code), new Random(Rush.Seed));
        await evening.WriteMenu();

        for (var step = 0; step < Rush.Number("FOODI_TEST_STEPS", 120); step++)
        {
            await evening.Step();
            await evening.Check();
        }

        var takings = (await kitchen.Takings()).Takings;
        Assert.All(
            new[] { takings.Discounts.Count, takings.Refunds.Count, takings.Voids.Count },
            count => Assert.NotEqual(0, count));
        await kitchen.AssertBooksAgree();
    }

    private sealed class Evening(Kitchen kitchen, Currency currency, Random dice)
    {
        private readonly decimal coin = new(1, 0, 0, isNegative: false, (byte)currency.Decimals);
        private readonly List<int> dishes = [];
        private readonly List<int> open = [];
        private readonly Dictionary<long, OrderSummary> orders = [];

        /// <summary>What guests have handed over, as this test counted it.</summary>
        private decimal paidIn;

        private Caller Manager => kitchen.Manager;

        public async Task WriteMenu()
        {
            for (var n = 0; n < 8; n++)
            {
                var fields = new ProductFields(
                    $"Dish {n}",
                    coin * dice.Next(0, 2_000),
                    Restaurant.Recipe((kitchen.Beef, n + 1, "g")),
                    TaxPercent: Rates[n % 4]);
                dishes.Add((await kitchen.Get<SaveProduct>().Run(Manager, id: null, fields)).Value.Id);
            }
        }

        public async Task Step()
        {
            var standing = orders.Values.Where(order => order.Void is null).ToList();
            var some = standing is [] ? null : standing[dice.Next(standing.Count)];
            switch (dice.Next(12))
            {
                case 0 or 1:
                    open.Add(await kitchen.OpenTab());
                    break;
                case 2 or 3 when open is not []:
                    await Settle(open[dice.Next(open.Count)]);
                    break;
                case 4 or 5 when some is not null:
                    await VoidSome((await kitchen.Get<OrderQueries>().Find(Manager, some.Id))!);
                    break;
                case 6 when some is not null:
                    orders[some.Id] = (await kitchen.Void(some, dice.Next(2) == 0)).Value;
                    break;
                case 7 when some?.TabId is { } from && open.Contains(from):
                    orders[some.Id] =
                        (await kitchen.Get<MoveRound>().Run(Manager, new(some.Id, open[dice.Next(open.Count)]))).Value;
                    break;
                default:
                    await Place(open is [] || dice.Next(4) == 0 ? null : open[dice.Next(open.Count)]);
                    break;
            }
        }

        public async Task Check()
        {
            var ((takings, openTabs, unpaid), sales) =
                (await kitchen.Takings(), await kitchen.Reports.Sales(Manager, StockCycle.AllDays));
            var ordered = orders.Values.Where(order => order.Void is null && open.Contains(order.TabId ?? 0));
            var stillOpen = ordered.SelectMany(order => order.Lines).Sum(line => line.Charge - line.Tax);

            Assert.Equal(paidIn - takings.Refunds.Sum(refund => refund.Amount), takings.Total);
            Assert.Equal(
                takings.Total + stillOpen + unpaid,
                sales.Sum(row => row.Revenue) + takings.ByRate.Sum(rate => rate.Tax));
            Assert.Equal(open.Order(), openTabs.Select(tab => tab.Id).Order());
            Assert.Equal(takings.Total, takings.ByRate.Sum(rate => rate.Amount));
            Assert.Equal(
                takings.Total,
                takings.ByPerson.SelectMany(person => person.ByMethod).Sum(paid => paid.Amount));
            Assert.All(takings.ByMethod, paid => Assert.True(paid.Amount >= 0 && paid.Amount % coin == 0));

            // Each line can be a coin off its rate, by its order's rounding and then by that of each void.
            var slack = coin * (orders.Values.Sum(order => order.Lines.Count) + takings.Voids.Count);
            Assert.All(
                takings.ByRate,
                rate => Assert.InRange(rate.Tax - (rate.Amount * rate.Percent / (100 + rate.Percent)), -slack, slack));
            Assert.All(takings.ByRate, rate => Assert.True(rate.Tax >= 0 && rate.Tax % coin == 0));
        }

        private async Task VoidSome(OrderSummary order)
        {
            var (position, line) = order.Lines.Index().First(each => each.Item.Standing > 0);
            var portions = dice.Next(line.Standing) + 1;
            orders[order.Id] = (await kitchen.VoidPortions(order, position, portions, dice.Next(2) == 0)).Value;
            Assert.Equal(line.RefundFor(portions, currency), line.Charge - orders[order.Id].Lines[position].Charge);
        }

        private async Task Place(int? tab)
        {
            var lines = Enumerable.Range(0, dice.Next(1, 4))
                .Select(_ => new OrderedProduct(dishes[dice.Next(dishes.Count)], dice.Next(1, 6)));
            var paidBy = tab is null ? "cash" : null;
            var order = (await kitchen.Get<PlaceOrder>().Run(Manager, new([.. lines], TabId: tab, PaidBy: paidBy))).Value;
            (orders[order.Id], paidIn) = (order, paidIn + (tab is null ? order.Total : 0));
        }

        private async Task Settle(int id)
        {
            var total = (await kitchen.FindTab(id)).Due();
            var (percent, amount) = (dice.Next(0, 101), coin * dice.Next((int)(total / coin) + 1));
            var (discount, due) = dice.Next(3) switch
            {
                0 => (new DiscountFields("Because", percent), total - currency.Round(total * percent / 100)),
                1 => (new DiscountFields("Because", Amount: amount), total - amount),
                _ => ((DiscountFields?)null, total),
            };
            var cash = coin * dice.Next((int)(due / coin) + 1);

            var settle = kitchen.Get<SettleTab>();
            var tab = (await settle.Run(Manager, id, new([new("cash", cash), new("card", due - cash)], discount))).Value;

            Assert.Equal((due, total - due), (tab.Bill.Total(), tab.Bill.Discount()));
            Assert.All(tab.Bill.Lines(), line => Assert.InRange(line.Tax, 0, line.Charge));
            open.Remove(id);
            paidIn += due;
        }
    }
}

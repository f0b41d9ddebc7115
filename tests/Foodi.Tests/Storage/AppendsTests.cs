using Foodi.Data.Door;
using Foodi.Domain.Door;
using Foodi.Domain.Orders;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore;

namespace Foodi.Tests.Storage;

public sealed class AppendsTests
{
    [Theory, EveryDatabase(except: Db.SqlServer)]
    public async Task Bulk_writing_stores_exactly_what_ef_would_which_is_how_sql_server_writes(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.OfferModifiers();
        var by = new Stamp("Zoë 'the cook'", DateTimeOffset.FromUnixTimeMilliseconds(1_800_000_000_123));

        var (byEf, inBulk) = (await Stored(kitchen, new Appends(), by), await Stored(kitchen, kitchen.Get<Appends>(), by));

        Assert.IsAssignableFrom<BulkAppends>(kitchen.Get<Appends>());
        Assert.Equal([3, 4, 6, 3, 2], byEf.Select(table => table.Count));
        Assert.Equal(byEf, inBulk);
    }

    private static async Task<List<string>[]> Stored(Kitchen kitchen, Appends appends, Stamp by)
    {
        await using var db = kitchen.Get<Database>().Open();
        await using var rolledBack = await db.Database.BeginTransactionAsync();
        var (merchant, burger) = (await db.Merchants.SingleAsync(), await db.Products.SingleAsync());
        var pantry = new Pantry(await db.Ingredients.ToDictionaryAsync(ingredient => ingredient.Id));
        Order[] orders =
        [
            Order.Place(merchant, [new(burger, 2), new(burger, 1, [.. burger.Modifiers])], pantry, by).Value,
            Order.Imported(merchant, 7, new ImportedOrder("A-1", by.At.AddDays(-1), [new(burger, 3, 8.25m, 1.5m)]), by),
            Order.Place(merchant, [new(burger, 1)], pantry, by).Value,
        ];

        // Only some rows have these, so their columns have gaps.
        typeof(Order).GetProperty(nameof(Order.VoidedAt))!.SetValue(orders[2], by.At);
        EarlierSale sale = new(new Quantity(20_000_000), 0.04m, by.At.AddDays(-1));
        await appends.Write(db, pantry[kitchen.Onion].SellEarlier([sale, sale with { At = by.At }], by));
        await db.SaveChangesAsync();
        await appends.Write(
            db,
            orders,
            () => [.. orders.Select(order => new KeptAnswer($"#{order.Number}", "", $"{order.Id}", by.At))]);

        // Ids differ between the two runs, so rows name their order by its number.
        return
        [
            await Read(db, "Orders", "o.\"Id\" = t.\"Id\"", "Id"),
            await Read(db, "OrderLines", "o.\"Id\" = t.\"OrderId\"", "OrderId"),
            await Read(db, "Movements", "o.\"Id\" = t.\"OrderId\"", "Id", "OrderId"),
            await Read(db, "KeptAnswers", "CAST(o.\"Id\" AS TEXT) = t.\"Json\"", "Json"),
            await Read(db, "Movements", "o.\"Number\" = 7 AND t.\"IsImported\"", "Id"),
        ];
    }

    private static async Task<List<string>> Read(FoodiDb db, string table, string join, params string[] ids)
    {
        var sql = $"SELECT o.\"Number\", t.* FROM \"{table}\" t JOIN \"Orders\" o ON {join}";
        await using var command = db.Database.GetDbConnection().CreateCommand();
        command.CommandText = sql;
        await using var reader = await command.ExecuteReaderAsync();
        var columns = Enumerable.Range(0, reader.FieldCount).Where(i => !ids.Contains(reader.GetName(i))).ToList();
        List<string> rows = [];
        while (await reader.ReadAsync())
        {
            rows.Add(string.Join(", ", columns.Select(i => reader.IsDBNull(i) ? "null" : StoredJson.Write(reader[i]))));
        }

        return [.. rows.Order()];
    }
}

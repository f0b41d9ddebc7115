namespace Foodi.Benchmarks;

/// <summary>
/// Saves a long count sheet and a long invoice, each in turns with one that has a tenth of the lines.
/// </summary>
internal sealed class LongSheets(Bench bench)
{
    private const int Turns = 3;

    private int sheets;

    public async Task Run(Db db)
    {
        var kitchen = await bench.OpenInProcess(db);
        var ids = await Task.WhenAll(
            Enumerable.Range(0, 2_000).Select(n => kitchen.AddIngredient($"Item {n}", 900, price: 1)));
        var supplier = await kitchen.AddSupplier("Market", [.. ids.Take(200).Select(id => (id, 10m, 10m))]);
        await Task.WhenAll(ids.Take(200).Select(id => kitchen.AddDish($"Dish {id}", (id, 1, "g"))));
        var area = await kitchen.AddArea("Store", ids);
        await using var site = await Site.Open(kitchen, merchants: 1, nodes: 1);

        await Compare(
            "A count of 2,000 lines, entered and confirmed",
            2_000,
            lines => Count(site.Api, area, ids[..lines]));
        await Compare("An invoice of 200 lines", 200, lines => Invoice(site.Api, supplier, ids[..lines]));
    }

    private async Task Compare(string what, int lines, Func<int, Task> save)
    {
        // The first turn has the code compiled.
        List<(double Long, double Short)> turns = [];
        for (var turn = 0; turn <= Turns; turn++)
        {
            var (longer, shorter) = await Timings.InTurns(1, () => save(lines), () => save(lines / 10));
            turns.Add((longer.Median, shorter.Median));
        }

        var median = turns.Skip(1).OrderBy(turn => turn.Long / turn.Short).ElementAt(Turns / 2);
        bench.AtMost(
            $"{what}, times a tenth",
            median.Long / median.Short,
            12,
            $"{median.Long:0} ms against {median.Short:0} ms");
    }

    private async Task Count(ApiClient api, int area, int[] ids)
    {
        var (count, quantity) = ((await api.Post("counts")).Data["id"], 900 - ++sheets);
        foreach (var id in ids)
        {
            _ = (await api.Put($"counts/{count}/lines/{id}", new { quantity, area_id = area })).Data;
        }

        _ = (await api.Post($"counts/{count}/confirm")).Data;
    }

    // Every price is higher than the last, so that each line is flagged with its dish.
    private async Task Invoice(ApiClient api, int supplier, int[] ids)
    {
        var number = ++sheets;
        var lines = ids.Select(id => new { inventory_item_id = id, quantity = 1, unit = "pack", total = 10 + number });
        _ = (await api.Post("invoices", new { supplier_id = supplier, number = $"{number}", lines })).Data;
    }
}

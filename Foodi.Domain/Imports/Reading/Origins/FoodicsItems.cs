namespace Foodi.Domain.Imports.Reading.Origins;

/// <summary>
/// Foodics cooks in one unit and stores in another. Its cost and levels are per storage unit, which becomes the pack.
/// </summary>
internal sealed class FoodicsItems : Origin
{
    private static readonly Field StorageUnit = new("storage_unit", "Storage unit", "storage unit");
    private static readonly Field Factor = new("factor", "Units in a storage unit", "storage to ingredient factor", true);

    public override string Name => "Foodics";

    public override IReadOnlyList<Field> OwnFields => [StorageUnit, Factor];

    public override int? RankOf(Field field, Header header) =>
        field == Fields.Unit && header.Is("ingredientunit") ? 0 : field.RankOf(header);

    public override IEnumerable<Line> Reshape(List<Line> lines, Table table) => lines.Select(line =>
    {
        if (table.Number(line, Factor) is not (>= 0.000001m and <= 1_000_000_000 and var factor))
        {
            table.Fault(line, Factor, "This must be more than zero, and at most a billion.");
            return line;
        }

        var cost = table.Money(line, Fields.Cost)?.Number;
        var reshaped = line
            .With(Fields.Cost, Cell.Of(cost / factor))
            .With(Fields.Unit, line.Text(Fields.Unit) == "1" ? "pc" : line.Text(Fields.Unit));
        foreach (var level in (Field[])[Fields.Stock, Fields.FullLevel, Fields.ReorderLevel])
        {
            // Foodics writes zero for a level that was never set.
            reshaped = reshaped.With(
                level,
                Cell.Of(table.Number(line, level) is not 0 and var stored ? stored * factor : null));
        }

        return factor == 1 || line.Text(StorageUnit) is not { } pack || UnitWords.Find(pack) is not null
            ? reshaped
            : reshaped
                .With(Fields.PackName, pack)
                .With(Fields.PackEach, Cell.Of(factor))
                .With(Fields.PackPrice, Cell.Of(cost));
    });
}

namespace Foodi.Domain.Imports.Reading.Origins;

/// <summary>Square has a row for each variation of an item, and no recipes.</summary>
internal sealed class Square : Origin
{
    private static readonly Field Variation = new("variation", "Variation", "variation name");
    private static readonly Field Archived = new("archived", "Archived", "archived");

    public override string Name => "Square";

    public override IReadOnlyList<Field> OwnFields => [Variation, Archived];

    // Its "Price" is what a guest pays, and its stock has a column for each location.
    public override int? RankOf(Field field, Header header) =>
        field == Fields.Cost && header.Is("price") ? null
        : (field == Fields.Stock || field == Fields.Counted) && header.Is("currentquantity*") ? 0
        : field.RankOf(header);

    public override IEnumerable<Line> Reshape(List<Line> lines, Table table)
    {
        var nameField = table.Has(Fields.Product) ? Fields.Product : Fields.Name;
        foreach (var line in lines)
        {
            var (name, variation) = (line.Text(nameField), line.Text(Variation));
            yield return line
                .With(nameField, name is null || variation is null or "Regular" ? name : $"{name} ({variation})")
                .With(
                    Fields.Price,
                    Header.KeyOf(line.Text(Fields.Price) ?? "") == "variable" ? default : line[Fields.Price])
                .With(Fields.Status, table.Flag(line, Archived) == true ? "archived" : null);
        }
    }
}

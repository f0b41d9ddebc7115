using System.Text.RegularExpressions;

namespace Foodi.Domain.Imports.Reading.Origins;

/// <summary>Square has a row for each variation of an item, and no recipes.</summary>
internal sealed partial class Square : Origin
{
    private static readonly Field Variation = new("variation", "Variation", "variation name");
    private static readonly Field Archived = new("archived", "Archived", "archived");
    private static readonly Field Reporting = new("reporting_category", "Reporting category", "reporting category");

    public override string Name => "Square";

    public override IReadOnlyList<Field> OwnFields => [Variation, Archived, Reporting];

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
                .With(nameField, Names.WithVariation(name, variation))
                .With(Fields.Category, CategoryOf(line, table))
                .With(
                    Fields.Price,
                    Header.KeyOf(line.Text(Fields.Price) ?? "") == "variable" ? default : line[Fields.Price])
                .With(Fields.Status, table.Flag(line, Archived) == true ? "archived" : null);
        }
    }

    // An item can be in several, which are listed with their ids wherever two share a name.
    private static string? CategoryOf(Line line, Table table)
    {
        var isList = table.HeaderOf(Fields.Category)?.Is("categories") == true;
        var category =
            line.Text(Reporting) ?? (isList ? line.Text(Fields.Category)?.Split(", ")[0] : line.Text(Fields.Category));
        return category is null ? null : TrailingId().Replace(category, "");
    }

    [GeneratedRegex(@" \([A-Z0-9]{24}\)$")]
    private static partial Regex TrailingId();
}

namespace Foodi.Domain.Imports.Reading.Origins;

/// <summary>Square marks a voided line in the name of its item.</summary>
internal sealed class SquareSales : Origin
{
    private const string VoidMark = " (Voided)";

    public override string Name => "Square";

    public override IEnumerable<Line> Reshape(List<Line> lines, Table table) => lines.Select(line =>
        line.Text(Fields.Product) is { } name && name.EndsWith(VoidMark, StringComparison.OrdinalIgnoreCase)
            ? line.With(Fields.Product, name[..^VoidMark.Length]).With(Fields.Voided, "void")
            : line);
}

using System.Collections.Immutable;

namespace Foodi.Domain.Imports;

/// <summary>One row, by field. Another system's habits are put right by laying cells over those of the file.</summary>
internal sealed record Line(SheetRow Row, Layout Layout)
{
    public int Number => Row.Number;

    /// <summary>Its ingredient is only inferred, so that it is no fault if there is none.</summary>
    public bool IsInferred { get; init; }

    private ImmutableDictionary<Field, Cell>? LaidOver { get; init; }

    public Cell this[Field field] =>
        LaidOver is not null && LaidOver.TryGetValue(field, out var cell) ? cell
        : Layout.Columns.TryGetValue(field, out var header) ? Row[header.Index]
        : default;

    public string? Text(Field field) => this[field].Text;

    public Line With(Field field, string? text) => With(field, new Cell(text));

    public Line With(Field field, Cell cell) =>
        this with { LaidOver = (LaidOver ?? ImmutableDictionary<Field, Cell>.Empty).SetItem(field, cell) };
}

using System.Buffers;
using System.Collections.Immutable;

namespace Foodi.Domain.Imports.Reading;

/// <summary>One row, by field. Another system's habits are put right by laying cells over those of the file.</summary>
internal sealed record Line(SheetRow Row, Layout Layout)
{
    private static readonly SearchValues<char> Breaks = SearchValues.Create("\t\r\n\v\u00A0\u202F");

    public int Number => Row.Number;

    /// <summary>Its ingredient is only inferred, so that it is no fault if there is none.</summary>
    public bool IsInferred { get; init; }

    /// <summary>Its cost has been worked out for its own unit, whatever the header says that costs are per.</summary>
    public bool IsCostInUnit { get; init; }

    private ImmutableDictionary<Field, Cell>? LaidOver { get; init; }

    public Cell this[Field field] =>
        LaidOver is not null && LaidOver.TryGetValue(field, out var cell) ? cell
        : Layout.Columns.TryGetValue(field, out var header) ? Row[header.Index]
        : default;

    // Two spaces may be meant, and are in the name that Foodi exported.
    public string? Text(Field field) =>
        this[field].Text is { } text && text.AsSpan().ContainsAny(Breaks) ? Names.OnOneLine(text) : this[field].Text;

    /// <summary>Only a name, in a table that has more to say: a heading, such as "Dairy".</summary>
    public bool IsLoneName(Field name) =>
        Layout.Columns.Count > 1 && Text(name) is not null && Row.Cells.Count(cell => cell.Text is not null) == 1;

    public Line With(Field field, string? text) => With(field, new Cell(text));

    public Line With(Field field, Cell cell) =>
        this with { LaidOver = (LaidOver ?? ImmutableDictionary<Field, Cell>.Empty).SetItem(field, cell) };
}

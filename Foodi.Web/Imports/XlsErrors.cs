using System.Buffers.Binary;
using OpenMcdf;

namespace Foodi.Web.Imports;

/// <summary>Finds the cells of an xls file that hold an error. Microsoft's [MS-XLS] gives the records' layouts.</summary>
internal sealed class XlsErrors
{
    private const ushort Formula = 0x0006;
    private const ushort EndOfSheet = 0x000A;
    private const ushort Password = 0x002F;
    private const ushort SheetEntry = 0x0085;
    private const ushort TruthOrError = 0x0205;
    private const ushort StartOfSheet = 0x0809;

    private readonly byte[] records;

    public XlsErrors(byte[] file)
    {
        using var root = RootStorage.Open(new MemoryStream(file, writable: false));
        using var content = root.OpenStream(root.ContainsEntry("Workbook") ? "Workbook" : "Book");
        records = new byte[Math.Min(content.Length, file.Length)];
        content.ReadExactly(records);
    }

    /// <summary>Excel also encrypts a workbook that is only protected from changes.</summary>
    public bool IsEncrypted => RecordsFrom(0).Any(record => record.Kind == Password);

    /// <returns>For each worksheet in turn, its errors by row and column, both from one.</returns>
    public IEnumerable<Dictionary<(int Row, int Column), string>> OfEachSheet() =>
        from record in RecordsFrom(0)
        where record is { Kind: SheetEntry, Data.Span: [_, _, _, _, _, 0, ..] }
        select OfSheetAt(BinaryPrimitives.ReadInt32LittleEndian(record.Data.Span));

    private static byte? ErrorIn(ushort kind, ReadOnlySpan<byte> value) => kind switch
    {
        Formula when value is [2, _, var code, _, _, _, 0xFF, 0xFF, ..] => code,
        TruthOrError when value is [var code, 1, ..] => code,
        _ => null,
    };

    private static string Shown(byte error) => error switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };

    private static ushort Number(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);

    private Dictionary<(int Row, int Column), string> OfSheetAt(int start)
    {
        Dictionary<(int Row, int Column), string> errors = [];
        foreach (var (kind, data) in RecordsFrom(start))
        {
            // A cell's record starts with its row, its column and its format.
            if (data.Length > 6 && ErrorIn(kind, data.Span[6..]) is { } error)
            {
                errors[(Number(data.Span, 0) + 1, Number(data.Span, 2) + 1)] = Shown(error);
            }
        }

        return errors;
    }

    /// <summary>Up to the end of the sheet that starts there, without those of the charts inside it.</summary>
    private IEnumerable<(ushort Kind, ReadOnlyMemory<byte> Data)> RecordsFrom(int at)
    {
        var depth = 0;
        do
        {
            var (kind, data) = (Number(records, at), records.AsMemory(at + 4, Number(records, at + 2)));
            at += 4 + data.Length;
            depth += kind == StartOfSheet ? 1 : kind == EndOfSheet ? -1 : 0;
            if (depth == 1)
            {
                yield return (kind, data);
            }
        }
        while (depth > 0 && at + 4 <= records.Length);
    }
}

namespace Foodi.Domain.Reading.Xml;

/// <summary>The XML inside a Factur-X or ZUGFeRD PDF, which has the last word over the printed page.</summary>
internal static class AttachedInvoice
{
    /// <returns>Null if none of the attachments is an invoice that can be read.</returns>
    public static ReadPaper? Among(IEnumerable<byte[]> attachments)
    {
        foreach (var file in attachments.Where(file => FileTypes.Of(file) == FileType.Xml))
        {
            try
            {
                return EInvoice.Read(file);
            }
            catch (UnreadableException)
            {
                // The printed page is still there to be read.
            }
        }

        return null;
    }

    public static ReadPaper With(this ReadPaper attached, ReadPaper printed) =>
        attached.Lines is [] ? WithLinesOf(attached, printed) : WithSpotsOf(attached, printed);

    private static ReadPaper WithLinesOf(ReadPaper attached, ReadPaper printed)
    {
        // A credit note is often printed with minus signs that its XML does not have.
        var sign = Math.Sign(printed.Lines.Sum(line => line.Total)) * Math.Sign(attached.Total ?? 0) < 0 ? -1 : 1;
        var paper = attached with
        {
            Lines = [.. printed.Lines.Select(line => sign > 0 ? line : Negated(line))],
            LinesIncludeTax = printed.LinesIncludeTax,
            DueOn = attached.DueOn ?? printed.DueOn,
        };
        return paper.AddsUp() || paper.Charges is not []
            ? paper
            : paper with { Charges = [.. printed.Charges.Select(charge => charge with { Total = sign * charge.Total })] };
    }

    private static PaperLine Negated(PaperLine line) => line.UnitPrice < 0
        ? line with { UnitPrice = -line.UnitPrice, Total = -line.Total, NetTotal = -line.NetTotal }
        : line with { Quantity = -line.Quantity, Weight = -line.Weight, Total = -line.Total, NetTotal = -line.NetTotal };

    // Lines of the same total get their spots in the order in which they are printed.
    private static ReadPaper WithSpotsOf(ReadPaper attached, ReadPaper printed)
    {
        var spots = printed.Lines.GroupBy(line => Math.Abs(line.Total), line => line.Spot)
            .ToDictionary(same => same.Key, same => new Queue<Spot?>(same));
        List<PaperLine> lines = [];
        foreach (var line in attached.Lines)
        {
            var left = spots.GetValueOrDefault(Math.Abs(line.Total));
            lines.Add(left is { Count: > 0 } ? line with { Spot = left.Dequeue() } : line);
        }

        return attached with { Lines = lines };
    }
}

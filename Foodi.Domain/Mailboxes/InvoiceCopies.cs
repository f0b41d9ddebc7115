using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Mailboxes;

/// <summary>Finds the files of a message that only repeat an invoice which it also has in another format.</summary>
internal sealed class InvoiceCopies(IPaperReader reader, ReadingHints hints)
{
    /// <summary>Of a PDF and the XML of one invoice the PDF is the copy, unless the XML has no lines.</summary>
    public async Task<List<Attachment>> Among(List<Attachment> files, CancellationToken stop)
    {
        var pdfs = OfType(files, FileType.Pdf);
        List<Attachment> copies = [];
        Dictionary<Attachment, ReadPaper?> printed = [];
        foreach (var xml in OfType(files, FileType.Xml))
        {
            if (pdfs is [] || await Read(xml, stop) is not { } paper)
            {
                continue;
            }

            var twin = pdfs.FindAll(pdf => HaveOneName(pdf, xml)) is [var namesake] ? namesake : null;
            foreach (var pdf in pdfs.TakeWhile(_ => twin is null))
            {
                printed[pdf] = printed.TryGetValue(pdf, out var known) ? known : await Read(pdf, stop);
                twin = printed[pdf] is { } read && AreOne(paper, read) ? pdf : null;
            }

            if (twin is not null)
            {
                pdfs.Remove(twin);
                copies.Add(paper.Lines is [] ? xml : twin);
            }
        }

        return copies;
    }

    private static List<Attachment> OfType(List<Attachment> files, FileType type) => files.FindAll(file =>
        file is { Problem: null, Content.Length: <= IPaperReader.MaxBytes } && FileTypes.Of(file.Content) == type);

    private static bool HaveOneName(Attachment pdf, Attachment xml) => pdf.Sender == xml.Sender
        && Path.GetFileNameWithoutExtension(pdf.Name) is [_, ..] name
        && name.Equals(Path.GetFileNameWithoutExtension(xml.Name), StringComparison.OrdinalIgnoreCase);

    private static bool AreOne(ReadPaper xml, ReadPaper printed) => xml.Kind == printed.Kind
        && (Keys.Of(printed.Number) is [_, ..] number
            ? number == Keys.Of(xml.Number)
            : printed.Total is { } total && xml.Total is { } stated && Math.Abs(total) == Math.Abs(stated));

    private async Task<ReadPaper?> Read(Attachment file, CancellationToken stop) =>
        (await reader.Read([file.Content], hints, stop)).Papers is [var paper] ? paper : null;
}

using Foodi.Domain.Reading;
using Foodi.Domain.Reading.Layout;
using Foodi.Domain.Reading.Xml;
using Foodi.Web.Reading.Pages;

namespace Foodi.Web.Reading.Files;

/// <summary>Reads PDFs and pictures as the pages of one document. It loads native libraries, so no server calls it.</summary>
internal static class PrintedFiles
{
    /// <param name="show">Gets each page as soon as it is done.</param>
    /// <exception cref="UnreadableException">They have no invoice that can be read.</exception>
    public static ReadPaper Read(IReadOnlyList<byte[]> files, ReadingHints hints, Action<PagePicture> show)
    {
        using var recogniser = new Recogniser();
        List<PageWords> pages = [];
        ReadPaper? attached = null;
        foreach (var file in files)
        {
            using var pdf = FileTypes.Of(file) == FileType.Pdf ? new PdfPages(file) : null;
            if (pages.Count + (pdf?.Count ?? 1) > IPaperReader.MaxPages)
            {
                throw new UnreadableException(PaperReader.TooManyPages);
            }

            attached ??= pdf is null ? null : AttachedInvoice.Among(pdf.Attachments());
            foreach (var page in pdf?.Read(recogniser) ?? [recogniser.Read(file)])
            {
                pages.Add(page.Words);
                show(page.Picture);
            }
        }

        if (attached is null && pages.Sum(page => page.Words.Count) < 3)
        {
            throw new UnreadableException(
                "No text was found on it. If it is a photo, take it again, closer and in good light.");
        }

        var printed = LayoutReader.Read(pages, hints);
        return printed.IsRefused
            ? attached ?? throw new UnreadableException(printed.Refusal.Message)
            : attached?.With(printed.Value) ?? printed.Value;
    }
}

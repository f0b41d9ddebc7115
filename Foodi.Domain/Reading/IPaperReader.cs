namespace Foodi.Domain.Reading;

/// <summary>What a restaurant's place says about a document that does not say it itself.</summary>
/// <param name="Country">ISO 3166, for the order of a date and a text file's code page.</param>
/// <param name="OwnName">The restaurant's, which is never the supplier's.</param>
internal sealed record ReadingHints(string? Country, string OwnName, DateOnly Today);

/// <summary>One page as a JPEG, upright and straight, to which the spots of its lines refer.</summary>
internal sealed record PagePicture(byte[] Jpeg, int Width, int Height);

/// <summary>What came of reading one document.</summary>
/// <param name="Papers">A spreadsheet can hold several. There are none if there is a problem.</param>
/// <param name="Pages">Also of a document that could not be read. XML and spreadsheets have none.</param>
/// <param name="Problem">Why nothing could be read, in words for the user.</param>
internal sealed record ReadDocument(IReadOnlyList<ReadPaper> Papers, IReadOnlyList<PagePicture> Pages, string? Problem);

/// <summary>Turns files into papers. It knows nothing of the books, and throws for nothing that a file can hold.</summary>
internal interface IPaperReader
{
    const int MaxBytes = 20 * 1024 * 1024;
    const int MaxPages = 50;
    const int MaxPixels = 50_000_000;
    const int MaxPapers = 100;
    const int MaxLines = 2000;

    /// <param name="files">One file, or the photographs of one document's pages in their order.</param>
    Task<ReadDocument> Read(IReadOnlyList<byte[]> files, ReadingHints hints, CancellationToken stop);
}

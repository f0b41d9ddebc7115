using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Files;

/// <summary>Turns away what cannot be read, and hands the rest to the reader of its type.</summary>
internal sealed class PaperReader(ReaderProcess child) : IPaperReader
{
    public const string UnknownFormat = "Foodi cannot read this kind of file. It reads PDF, JPEG, PNG, XML, CSV and Excel.";

    /// <summary>XML or text up to this size cannot take much time or memory, so it needs no child process.</summary>
    private const int SmallBytes = 64 * 1024;

    public static string TooManyPages { get; } = $"It has over {IPaperReader.MaxPages} pages. Split it.";

    public async Task<ReadDocument> Read(IReadOnlyList<byte[]> files, ReadingHints hints, CancellationToken stop)
    {
        if (ObjectionTo(files) is { } objection)
        {
            return new ReadDocument([], [], objection);
        }

        if (files is not [{ Length: <= SmallBytes } small] || FileTypes.Of(small) is not (FileType.Xml or FileType.Text))
        {
            return await child.Read(files, hints, stop);
        }

        try
        {
            return new ReadDocument(DataFiles.Read(small, hints), [], null);
        }
        catch (UnreadableException unreadable)
        {
            return new ReadDocument([], [], unreadable.Message);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // The child turns a reader's own fault into a problem and a line in the log.
            return await child.Read(files, hints, stop);
        }
    }

    private static string? ObjectionTo(IReadOnlyList<byte[]> files) => files.Count switch
    {
        0 => "There is no file.",
        > IPaperReader.MaxPages => TooManyPages,
        _ => files.Select(file => ObjectionTo(file, files.Count)).FirstOrDefault(objection => objection is not null),
    };

    private static string? ObjectionTo(byte[] file, int among) => FileTypes.Of(file) switch
    {
        _ when file.Length > IPaperReader.MaxBytes =>
            $"The file is over {IPaperReader.MaxBytes >> 20} MB. Send a smaller copy.",
        FileType.Empty => "The file is empty.",
        FileType.Heic => "This picture is HEIC or AVIF, which Foodi cannot read. Send it as a JPEG. "
            + "On an iPhone, choose Most Compatible under Settings, Camera, Formats.",
        FileType.OtherPicture => "This picture is TIFF, GIF or BMP, which Foodi cannot read. Save it as PDF, JPEG or PNG.",
        FileType.Unknown => UnknownFormat,
        FileType.Xml or FileType.Text or FileType.Workbook when among > 1 =>
            "Only pictures and PDFs can be pages of one document. Add the other files one by one.",
        _ => null,
    };
}

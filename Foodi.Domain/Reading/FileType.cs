namespace Foodi.Domain.Reading;

internal enum FileType
{
    Unknown,
    Empty,
    Pdf,
    Jpeg,
    Png,
    WebP,

    /// <summary>An iPhone's own format, and AVIF, which has the same container.</summary>
    Heic,

    /// <summary>TIFF, GIF or BMP.</summary>
    OtherPicture,
    Xml,
    Workbook,
    Text,
}

internal static class FileTypes
{
    /// <summary>Goes by a file's first bytes, never by its name.</summary>
    public static FileType Of(ReadOnlySpan<byte> file)
    {
        var top = file[..Math.Min(file.Length, 1024)];
        return top switch
        {
            [] => FileType.Empty,
            [0xFF, 0xD8, 0xFF, ..] => FileType.Jpeg,
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => FileType.Png,
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => FileType.Workbook,
            { Length: >= 12 } when top.StartsWith("RIFF"u8) && top[8..].StartsWith("WEBP"u8) => FileType.WebP,
            { Length: >= 12 } when top[4..].StartsWith("ftyp"u8) => HasPictureBrand(top) ? FileType.Heic : FileType.Unknown,
            [(byte)'I', (byte)'I', 42, 0, ..] or [(byte)'M', (byte)'M', 0, 42, ..] => FileType.OtherPicture,
            [(byte)'B', (byte)'M', _, _, _, _, 0, 0, ..] => FileType.OtherPicture,
            _ when top.StartsWith("GIF8"u8) => FileType.OtherPicture,

            // Some programs put a few bytes in front of a PDF, which its viewers allow.
            _ when top.IndexOf("%PDF-"u8) >= 0 => FileType.Pdf,
            [0xFF, 0xFE, .. var text] => OfText(text),
            [0xFE, 0xFF, .. var text] => OfText(text),
            [0xEF, 0xBB, 0xBF, .. var text] => OfText(text),
            _ => top.Contains((byte)0) ? FileType.Unknown : OfText(top),
        };
    }

    private static bool HasPictureBrand(ReadOnlySpan<byte> top) =>
        top[8..].StartsWith("he"u8) || top[8..].StartsWith("mif1"u8) || top[8..].StartsWith("avif"u8);

    private static FileType OfText(ReadOnlySpan<byte> top) =>
        top.TrimStart(" \t\r\n\0"u8).StartsWith((byte)'<') ? FileType.Xml : FileType.Text;
}

using Foodi.Domain.Reading;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Foodi.Web.Mailboxes;

/// <summary>
/// Tells a picture of a page from a logo by its size. It reads the header itself, because the server loads no native
/// library for pictures. One whose header it cannot read goes by its bytes.
/// </summary>
internal static class MailedPictures
{
    public static bool IsPicture(byte[] file) => !file.AsSpan().StartsWith("GIF8"u8)
        && FileTypes.Of(file) is FileType.Jpeg or FileType.Png or FileType.WebP or FileType.Heic or FileType.OtherPicture;

    public static bool IsLegible(byte[] file) => IsPicture(file)
        && (SidesOf(file) is { } sides ? sides is ( >= 300, >= 600) : file.Length >= 20 * 1024);

    /// <summary>A logo that is as large is mostly a square or a strip.</summary>
    public static bool IsLikeAPhotograph(byte[] file) => IsPicture(file)
        && (SidesOf(file) is var (shorter, longer)
            ? shorter >= 700 && (double)longer / shorter is >= 1.2 and <= 2.3
            : file.Length >= 200 * 1024);

    private static (int Shorter, int Longer)? SidesOf(byte[] file) =>
        SizeOf(file) is var (width, height) ? (Math.Min(width, height), Math.Max(width, height)) : null;

    private static (int Width, int Height)? SizeOf(ReadOnlySpan<byte> file) => FileTypes.Of(file) switch
    {
        FileType.Png when file.Length >= 24 => (ReadInt32BigEndian(file[16..]), ReadInt32BigEndian(file[20..])),
        FileType.Jpeg => SizeInSegments(file[2..]),
        _ => null,
    };

    // Each segment has 0xFF, its kind and its length. The kinds 0xC0 to 0xC2 start the picture itself.
    private static (int Width, int Height)? SizeInSegments(ReadOnlySpan<byte> rest)
    {
        while (rest is [0xFF, var kind, _, _, _, _, _, _, _, ..])
        {
            if (kind is >= 0xC0 and <= 0xC2)
            {
                return (ReadUInt16BigEndian(rest[7..]), ReadUInt16BigEndian(rest[5..]));
            }

            rest = rest[Math.Min(rest.Length, 2 + ReadUInt16BigEndian(rest[2..]))..];
        }

        return null;
    }
}

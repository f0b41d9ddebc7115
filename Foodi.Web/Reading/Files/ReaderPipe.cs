using System.Text.Json;
using System.Text.Json.Serialization;
using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Files;

internal sealed record ReaderAnswer(IReadOnlyList<ReadPaper> Papers, string? Problem);

/// <summary>The server sends its reader the hints and the files, and gets each page and then an answer.</summary>
internal static partial class ReaderPipe
{
    private const int MaxPictureBytes = 4 * 1024 * 1024;
    private const int MaxAnswerBytes = 16 * 1024 * 1024;

    private const byte PageMark = (byte)'P';
    private const byte AnswerMark = (byte)'A';

    public static void WriteRequest(BinaryWriter pipe, IReadOnlyList<byte[]> files, ReadingHints hints)
    {
        pipe.Write(hints.Country ?? "");
        pipe.Write(hints.OwnName);
        pipe.Write(hints.Today.DayNumber);
        pipe.Write(files.Count);
        foreach (var file in files)
        {
            WriteBytes(pipe, file);
        }
    }

    public static (List<byte[]> Files, ReadingHints Hints) ReadRequest(BinaryReader pipe)
    {
        var hints = new ReadingHints(
            pipe.ReadString() is [_, ..] country ? country : null,
            pipe.ReadString(),
            DateOnly.FromDayNumber(pipe.ReadInt32()));
        List<byte[]> files = [];
        for (var count = pipe.ReadInt32(); files.Count < count;)
        {
            files.Add(ReadBytes(pipe, IPaperReader.MaxBytes));
        }

        return (files, hints);
    }

    public static void WritePage(BinaryWriter pipe, PagePicture page)
    {
        pipe.Write(PageMark);
        pipe.Write(page.Width);
        pipe.Write(page.Height);
        WriteBytes(pipe, page.Jpeg);
    }

    public static void WriteAnswer(BinaryWriter pipe, ReaderAnswer answer)
    {
        pipe.Write(AnswerMark);
        WriteBytes(pipe, JsonSerializer.SerializeToUtf8Bytes(answer, Json.Default.ReaderAnswer));
    }

    /// <returns>Null if the reader ended early, or wrote something else.</returns>
    public static ReaderAnswer? ReadAnswer(BinaryReader pipe, Action<PagePicture> onPage)
    {
        try
        {
            var mark = pipe.ReadByte();
            for (var pages = 0; mark == PageMark && pages < IPaperReader.MaxPages; pages++, mark = pipe.ReadByte())
            {
                var (width, height) = (pipe.ReadInt32(), pipe.ReadInt32());
                onPage(new PagePicture(ReadBytes(pipe, MaxPictureBytes), width, height));
            }

            return mark == AnswerMark ? JsonSerializer.Deserialize<ReaderAnswer>(ReadBytes(pipe, MaxAnswerBytes)) : null;
        }
        catch (Exception broken) when (broken is IOException or JsonException)
        {
            return null;
        }
    }

    private static void WriteBytes(BinaryWriter pipe, byte[] bytes)
    {
        pipe.Write(bytes.Length);
        pipe.Write(bytes);
        pipe.Flush();
    }

    private static byte[] ReadBytes(BinaryReader pipe, int atMost)
    {
        var length = pipe.ReadInt32();
        var bytes = length >= 0 && length <= atMost ? new byte[length] : throw new IOException("A part is too long.");
        pipe.BaseStream.ReadExactly(bytes);
        return bytes;
    }

    // Generated code writes a new reader's first answer sooner than reflection does.
    [JsonSerializable(typeof(ReaderAnswer), GenerationMode = JsonSourceGenerationMode.Serialization)]
    private sealed partial class Json : JsonSerializerContext;
}

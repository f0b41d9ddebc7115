using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Files;

/// <summary>The hidden command that reads one document for the server which started it.</summary>
internal static class ReaderCommand
{
    public const string Name = "read-document";

    public static int Run()
    {
        using var input = new BinaryReader(Console.OpenStandardInput());
        using var output = new BinaryWriter(Console.OpenStandardOutput());
        var (files, hints) = ReaderPipe.ReadRequest(input);

        // The server keeps the pipe open, and the system closes it however the server ends.
        new Thread(() =>
        {
            Console.OpenStandardInput().ReadByte();
            System.Diagnostics.Process.GetCurrentProcess().Kill();
        })
        { IsBackground = true }.Start();

        ReaderPipe.WriteAnswer(output, Read(files, hints, page => ReaderPipe.WritePage(output, page)));
        return 0;
    }

    private static ReaderAnswer Read(List<byte[]> files, ReadingHints hints, Action<PagePicture> show)
    {
        try
        {
            return FileTypes.Of(files[0]) is FileType.Xml or FileType.Text or FileType.Workbook
                ? new(DataFiles.Read(files[0], hints), null)
                : new([PrintedFiles.Read(files, hints, show)], null);
        }
        catch (UnreadableException unreadable)
        {
            return new([], unreadable.Message);
        }
        catch (OutOfMemoryException)
        {
            return new([], ReaderProcess.TooLarge);
        }
        catch (Exception missing) when (missing.GetBaseException() is DllNotFoundException)
        {
            return new([], "Foodi cannot read this kind of file on this server's operating system or processor.");
        }
        catch (Exception fault)
        {
            // Left unhandled, it would have the system write a core dump.
            Console.Error.WriteLine(fault);
            return new([], ReaderProcess.Failed);
        }
    }
}

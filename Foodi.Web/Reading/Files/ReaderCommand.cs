using System.Collections.Concurrent;
using System.Diagnostics;
using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Files;

/// <summary>The hidden command that reads documents for the server which started it.</summary>
internal static class ReaderCommand
{
    public const string Name = "read-document";

    public static int Run()
    {
        using var output = new BinaryWriter(Console.OpenStandardOutput());
        using var requests = new BlockingCollection<(List<byte[]> Files, ReadingHints Hints)>();
        new Thread(() => Listen(requests)) { IsBackground = true }.Start();
        foreach (var (files, hints) in requests.GetConsumingEnumerable())
        {
            ReaderPipe.WriteAnswer(output, Read(files, hints, page => ReaderPipe.WritePage(output, page)));
        }

        return 0;
    }

    // The server keeps the pipe open, and the system closes it however the server ends, also in the middle of a document.
    private static void Listen(BlockingCollection<(List<byte[]>, ReadingHints)> requests)
    {
        using var input = new BinaryReader(Console.OpenStandardInput());
        try
        {
            while (true)
            {
                requests.Add(ReaderPipe.ReadRequest(input));
            }
        }
        catch (Exception ended) when (ended is IOException or OutOfMemoryException)
        {
            Process.GetCurrentProcess().Kill();
        }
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

using Foodi.Domain.Mailboxes;
using Foodi.Domain.Reading;
using Foodi.Web.Reading.Files;
using MimeKit;
using MimeKit.Tnef;

namespace Foodi.Web.Mailboxes;

/// <summary>Picks out the parts of a message that could be invoices, also from the messages that it forwards.</summary>
internal sealed class MessageFiles
{
    private const int MaxForwards = 10;
    private const string Damaged = "The message is damaged, or nested too deeply.";

    private static readonly ParserOptions Parsing = new() { MaxMimeDepth = 50 };

    /// <summary>These may well hold an invoice, so someone is told.</summary>
    private static readonly string[] Unread = [".zip", ".7z", ".rar", ".doc", ".docx", ".odt", ".ods", ".msg", ".p7m"];

    private readonly List<Attachment> found = [];

    /// <summary>It throws for nothing that a message can hold, and stops at one file more than a message may have.</summary>
    public static List<Attachment> Of(Stream content)
    {
        var files = new MessageFiles();
        files.Guarded(name: null, sender: null, () => files.Add(Parse(content), outerSender: null, forwards: 0));
        return files.found;
    }

    public static string? FirstOf(InternetAddressList addresses) => addresses.Mailboxes.FirstOrDefault()?.Address;

    private static MimeMessage Parse(Stream content) => MimeMessage.Load(Parsing, content, persistent: true);

    private static byte[] ContentOf(MimePart part)
    {
        using var bytes = new MemoryStream();
        part.Content?.DecodeTo(bytes);
        return bytes.ToArray();
    }

    private static string ExtensionOf(MimePart part) => Path.GetExtension(part.FileName ?? "").Trim().ToLowerInvariant();

    // A Word file starts as a workbook does, and a web page as XML does, so those go by their names.
    private static bool IsDocument(MimePart part, FileType type) =>
        (type == FileType.Pdf && !Unread.Contains(ExtensionOf(part)))
        || ExtensionOf(part) is ".pdf" or ".xml" or ".csv" or ".tsv" or ".xlsx" or ".xls"
        || part.ContentType.MimeType.ToLowerInvariant() is "application/pdf" or "application/xml" or "text/xml" or "text/csv";

    private void Add(MimeMessage message, string? outerSender, int forwards)
    {
        var sender = FirstOf(message.From) ?? outerSender;
        if (forwards > MaxForwards)
        {
            found.Add(new Attachment(null, sender, [], Damaged));
            return;
        }

        // A photograph may be pasted into the text, as logos are. Beside a document, it is taken for a logo.
        var (before, html) = (found.Count, message.HtmlBody ?? "");
        List<Attachment> shownInText = [];
        foreach (var entity in message.BodyParts.TakeWhile(_ => found.Count <= MessageTaker.MaxFiles))
        {
            Guarded((entity as MimePart)?.FileName, sender, () => AddPart(entity));
        }

        if (found.Skip(before).All(file => file.Problem is not null || MailedPictures.IsPicture(file.Content)))
        {
            found.AddRange(shownInText);
        }

        void AddPart(MimeEntity entity)
        {
            switch (entity)
            {
                case MessagePart { Message: { } forwarded }:
                    Add(forwarded, sender, forwards + 1);
                    break;
                case TnefPart outlooks:
                    Add(outlooks.ConvertToMessage(), sender, forwards + 1);
                    break;
                case MimePart part when ExtensionOf(part) == ".eml" || part.ContentType.IsMimeType("message", "rfc822"):
                    Add(Parse(new MemoryStream(ContentOf(part))), sender, forwards + 1);
                    break;
                case MimePart part when part.ContentType.IsMimeType("multipart", "*"):
                    found.Add(new Attachment(null, sender, [], Damaged));
                    break;
                case TextPart { FileName: null } text when text.IsPlain || text.IsHtml:
                    break;
                case MimePart part:
                    AddFile(part, new Attachment(part.FileName, sender, ContentOf(part)));
                    break;
            }
        }

        void AddFile(MimePart part, Attachment file)
        {
            var isInText = part.ContentId is { } id && html.Contains($"cid:{id}", StringComparison.OrdinalIgnoreCase);
            var isInline = isInText || part.ContentDisposition?.IsAttachment == false;
            if (IsDocument(part, FileTypes.Of(file.Content)))
            {
                found.Add(file);
            }
            else if (Unread.Contains(ExtensionOf(part)))
            {
                found.Add(file with { Problem = PaperReader.UnknownFormat });
            }
            else if (isInline ? MailedPictures.IsLikeAPhotograph(file.Content) : MailedPictures.IsLegible(file.Content))
            {
                (isInText ? shownInText : found).Add(file);
            }
        }
    }

    private void Guarded(string? name, string? sender, Action read)
    {
        try
        {
            read();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            found.Add(new Attachment(name, sender, [], Damaged));
        }
    }
}

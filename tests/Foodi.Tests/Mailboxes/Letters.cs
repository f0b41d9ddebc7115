using System.Text;
using Foodi.Tests.Drafts;
using MimeKit;
using SkiaSharp;

namespace Foodi.Tests.Mailboxes;

/// <summary>Messages as suppliers send them.</summary>
internal static class Letters
{
    public const string Sender = "billing@hillside.example";

    public static byte[] Csv(string number) => Drafter.Csv(number, "4410,Cheese mild,6x2 KG,2,31.40,62.80");

    public static byte[] Xml(string number) => Encoding.UTF8.GetBytes($"""
        <Invoice>
          <ID>{number}</ID>
          <LegalMonetaryTotal><TaxInclusiveAmount>124.85</TaxInclusiveAmount></LegalMonetaryTotal>
          <InvoiceLine><LineExtensionAmount>124.85</LineExtensionAmount><Item><Name>Peas</Name></Item></InvoiceLine>
        </Invoice>
        """);

    public static byte[] Picture(int width, int height, SKEncodedImageFormat format = SKEncodedImageFormat.Jpeg)
    {
        using var bitmap = new SKBitmap(width, height);
        using var file = bitmap.Encode(format, 80);
        return file.ToArray();
    }

    public static MimeMessage Invoice(string number) => With(($"{number}.csv", Csv(number)));

    public static MimeMessage With(params (string Name, byte[] Content)[] files) => Of(body =>
    {
        foreach (var (name, content) in files)
        {
            body.Attachments.Add(new MimePart
            {
                FileName = name,
                IsAttachment = true,
                Content = new MimeContent(new MemoryStream(content)),
                ContentTransferEncoding = ContentEncoding.Base64,
            });
        }
    });

    public static MimeMessage Of(Action<BodyBuilder> fill, string from = Sender)
    {
        var body = new BodyBuilder { TextBody = "Please find it attached." };
        fill(body);
        return new MimeMessage(
            [MailboxAddress.Parse(from)], [MailboxAddress.Parse(Dovecot.User)], "Your invoice", body.ToMessageBody());
    }

    public static MimeMessage Forwarding(MimeMessage message) =>
        Of(body => body.Attachments.Add(new MessagePart { Message = message }), from: "owner@example.com");

    public static byte[] Bytes(this MimeMessage message)
    {
        using var bytes = new MemoryStream();
        message.WriteTo(bytes);
        return bytes.ToArray();
    }
}

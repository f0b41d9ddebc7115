using System.Text;
using Foodi.Domain.Mailboxes;
using Foodi.Tests.Reading.Files;
using Foodi.Web.Mailboxes;
using MimeKit;
using SkiaSharp;
using static Foodi.Tests.Mailboxes.Letters;

namespace Foodi.Tests.Mailboxes;

public sealed class MessageFileTests
{
    private static readonly byte[] Pdf = new PlainPdf(PlainPdf.Invoice).ToBytes();

    [Fact]
    public void Documents_are_taken_and_signatures_cards_and_pages_are_not()
    {
        var message = With(
            ("scan", Pdf),
            ("Rechnung März.XML", Xml("1")),
            ("1.csv", Csv("1")),
            ("1.xlsx", [(byte)'P', (byte)'K', 3, 4]),
            ("smime.p7s", [0x30, 0x82, 0, 1]),
            ("signature.asc", "-----BEGIN PGP SIGNATURE-----"u8.ToArray()),
            ("card.vcf", "BEGIN:VCARD"u8.ToArray()),
            ("ATT00001.htm", "<html></html>"u8.ToArray()),
            ("image001.png", Picture(240, 80, SKEncodedImageFormat.Png)),
            ("receipt.jpg", Picture(400, 1400)),
            ("invoices.zip", [(byte)'P', (byte)'K', 3, 4]));

        Assert.Equal(
            [
                ("scan", true), ("Rechnung März.XML", true), ("1.csv", true), ("1.xlsx", true), ("receipt.jpg", true),
                ("invoices.zip", false),
            ],
            FilesOf(message).Select(file => (file.Name, file.Problem is null)));
    }

    [Theory]
    [InlineData(1512, 2016, false, true)]
    [InlineData(1512, 2016, true, false)]
    [InlineData(300, 100, false, false)]
    [InlineData(1200, 1200, false, false)]
    [InlineData(2400, 800, false, false)]
    public void A_picture_in_the_text_is_taken_if_it_is_like_a_photograph_and_no_document_comes_with_it(
        int width, int height, bool hasPdf, bool isTaken)
    {
        var message = Of(body =>
        {
            body.LinkedResources.Add("picture.jpg", Picture(width, height)).ContentId = "one@example";
            body.HtmlBody = """<img src="cid:one@example">""";
            if (hasPdf)
            {
                body.Attachments.Add("1.pdf", Pdf).ContentDisposition!.IsAttachment = false;
            }
        });

        Assert.Equal(hasPdf ? ["1.pdf"] : isTaken ? ["picture.jpg"] : [], FilesOf(message).Select(file => file.Name));
    }

    [Fact]
    public void A_forwarded_message_gives_its_files_with_its_own_sender()
    {
        var saved = Of(
            body => body.Attachments.Add("mail.eml", Invoice("2").Bytes(), new ContentType("application", "octet-stream")),
            from: "owner@example.com");

        var files = FilesOf(Forwarding(Forwarding(Invoice("1")))).Concat(FilesOf(saved)).ToList();

        Assert.Equal([("1.csv", Sender), ("2.csv", Sender)], files.Select(file => (file.Name, file.Sender)));
        Assert.Equal(Csv("1"), files[0].Content);
    }

    [Fact]
    public void A_message_that_is_nested_without_end_is_said_to_be()
    {
        var nested = string.Concat(
            Enumerable.Range(0, 20_000).Select(i => $"Content-Type: multipart/mixed; boundary=b{i}x\r\n\r\n--b{i}x\r\n"));
        var forwarded = string.Concat(Enumerable.Repeat("Content-Type: message/rfc822\r\n\r\n", 20_000));

        Assert.All(
            [nested, forwarded],
            text => Assert.Contains(
                "nested too deeply",
                Assert.Single(MessageFiles.Of(new MemoryStream(Encoding.ASCII.GetBytes(text)))).Problem));
    }

    [Fact]
    public void No_damage_to_a_message_throws()
    {
        var (whole, random) = (Forwarding(With(("1.pdf", Pdf), ("2.jpg", Picture(800, 1000)))).Bytes(), new Random(1));
        var intact = 0;
        for (var round = 0; round < 500; round++)
        {
            var damaged = whole[..random.Next(whole.Length / 2, whole.Length)];
            for (var left = random.Next(30); left > 0; left--)
            {
                damaged[random.Next(Math.Min(4000, damaged.Length))] = (byte)random.Next(256);
            }

            intact += MessageFiles.Of(new MemoryStream(damaged)).Count(file => file.Content.SequenceEqual(Pdf));
        }

        Assert.InRange(intact, 1, 499);
    }

    private static List<Attachment> FilesOf(MimeMessage message) => MessageFiles.Of(new MemoryStream(message.Bytes()));
}

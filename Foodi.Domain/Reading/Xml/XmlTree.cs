using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Foodi.Domain.Reading.Xml;

/// <summary>XML of a bounded size, with its names bare of their namespaces, and its values read by paths.</summary>
internal static class XmlTree
{
    private const int MaxDepth = 40;
    private const int MaxElements = 300_000;

    /// <summary>Anything longer is an attachment or a note, and is cut.</summary>
    private const int MaxText = 1000;

    private const decimal Largest = 1e12m;

    private static readonly string[] Attributes = ["currencyID", "schemeID", "unitCode"];

    static XmlTree() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static XElement Load(byte[] file)
    {
        // A declaration must come first, but some programs put an empty line above it.
        var start = Math.Max(0, file.AsSpan().IndexOfAnyExcept(" \t\r\n"u8));
        try
        {
            using var reader = XmlReader.Create(
                new MemoryStream(file, start, file.Length - start, writable: false),
                new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, IgnoreComments = true });
            return Build(reader);
        }
        catch (XmlException damaged)
        {
            throw new UnreadableException(file.AsSpan().IndexOf("<!DOCTYPE"u8) >= 0
                ? "This is a web page, or XML with a DTD, which no electronic invoice has. Ask for a PDF."
                : $"This XML is damaged at line {Math.Max(1, damaged.LineNumber)}. Ask the supplier to send it again.");
        }
    }

    /// <param name="path">Names with slashes between them.</param>
    public static IEnumerable<XElement> All(this XElement? from, string path) => path.Split('/')
        .Aggregate(from is null ? [] : Enumerable.Repeat(from, 1), (found, name) => found.Elements(name));

    public static XElement? One(this XElement? from, string path) => from.All(path).FirstOrDefault();

    /// <summary>The first that is filled, of the paths in their order.</summary>
    public static string? Text(this XElement? from, params string[] paths) =>
        paths.SelectMany(from.All).Select(found => PaperText.Tidy(found.Value)).FirstOrDefault(text => text is not null);

    public static decimal? Number(this XElement? from, string path) => from.One(path).Number();

    public static decimal? Number(this XElement? element)
    {
        if (PaperText.Tidy(element?.Value) is not { } text)
        {
            return null;
        }

        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) < Largest
                ? Math.Round(number, 10)
                : throw new UnreadableException($"This XML has \"{text}\" as {element!.Name}, which is no amount.");
    }

    /// <summary>UBL writes 2026-03-14, perhaps with a zone, and CII writes 20260314.</summary>
    public static DateOnly? Day(this XElement? from, params string[] paths) =>
        from.Text(paths)?.Replace("-", "", StringComparison.Ordinal) is { Length: >= 8 } digits
        && DateOnly.TryParseExact(digits[..8], "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null;

    private static XElement Build(XmlReader reader)
    {
        var (open, count, text) = (new Stack<XElement>([new XElement("Document")]), 0, new char[MaxText]);
        while (reader.Read())
        {
            if (reader.Depth > MaxDepth || count > MaxElements)
            {
                throw new UnreadableException("This XML is larger or more deeply nested than any invoice.");
            }

            if (reader.NodeType == XmlNodeType.Element)
            {
                var element = new XElement(reader.LocalName);
                foreach (var name in Attributes)
                {
                    element.SetAttributeValue(name, reader.GetAttribute(name));
                }

                open.Peek().Add(element);
                count++;
                if (!reader.IsEmptyElement)
                {
                    open.Push(element);
                }
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                open.Pop();
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                open.Peek().Add(new XText(new string(text, 0, reader.ReadValueChunk(text, 0, text.Length))));
                count++;
            }
        }

        return open.Peek().Elements().First();
    }
}

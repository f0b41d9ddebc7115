using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using ExcelDataReader;

namespace Foodi.Web.Imports;

/// <summary>
/// What ExcelDataReader does not say of a worksheet: how far its contents reach, and which cells hold an error or a
/// formula with no saved result. It gives those as empty, which an import would take for "leave as it is".
/// </summary>
internal sealed class WorksheetSurvey
{
    private const int MaxListBytes = 4 * 1024 * 1024;

    public int Height { get; private set; }

    public int Width { get; private set; }

    /// <summary>By row and column, both from one.</summary>
    public Dictionary<(int Row, int Column), string> Unreadable { get; private init; } = [];

    /// <returns>By the worksheets' names.</returns>
    public static Dictionary<string, WorksheetSurvey> OfEach(ZipArchive workbook, int maxSheets)
    {
        var targets = List(workbook, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(part => (string)part.Attribute("Id")!, part => (string)part.Attribute("Target")!);
        Dictionary<string, WorksheetSurvey> surveys = [];
        foreach (var sheet in List(workbook, "xl/workbook.xml", "sheet").Take(maxSheets))
        {
            if (targets.Remove(sheet.Attributes().First(attribute => attribute.Name.LocalName == "id").Value, out var target))
            {
                using var content = Open(workbook, target.StartsWith('/') ? target[1..] : $"xl/{target}");
                surveys[(string)sheet.Attribute("name")!] = Of(content);
            }
        }

        return surveys;
    }

    /// <summary>For an xls file, which always has its formulas' results. It leaves the reader at its start.</summary>
    public static Dictionary<string, WorksheetSurvey> OfEach(IExcelDataReader workbook, XlsErrors errors, int maxSheets)
    {
        Dictionary<string, WorksheetSurvey> surveys = [];
        foreach (var inSheet in errors.OfEachSheet().Take(Math.Min(workbook.ResultsCount, maxSheets)))
        {
            surveys[workbook.Name] = new() { Height = workbook.RowCount, Width = workbook.FieldCount, Unreadable = inSheet };
            workbook.NextResult();
        }

        workbook.Reset();
        return surveys;
    }

    private static Stream Open(ZipArchive workbook, string path) =>
        workbook.Entries.First(entry => entry.FullName.Equals(path, StringComparison.OrdinalIgnoreCase)).Open();

    private static List<XElement> List(ZipArchive workbook, string path, string name)
    {
        using var content = Open(workbook, path);
        using var xml = XmlReader.Create(content, new XmlReaderSettings { MaxCharactersInDocument = MaxListBytes });
        return [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private static WorksheetSurvey Of(Stream content)
    {
        using var xml = XmlReader.Create(content);
        var (survey, row, column, type, element) = (new WorksheetSurvey(), 0, 0, "", "");
        while (xml.Read() && (xml.NodeType, xml.LocalName) is not (XmlNodeType.EndElement, "sheetData"))
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            switch (xml.NodeType, element)
            {
                case (XmlNodeType.Element, "row"):
                    row = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1;
                    column = 0;
                    break;
                case (XmlNodeType.Element, "c"):
                    column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                    type = xml.GetAttribute("t") ?? "";
                    break;
                case (XmlNodeType.Element or XmlNodeType.Text, "f"):
                case (XmlNodeType.Text, "v") when type == "e":
                    survey.Unreadable[(row, column)] = element == "f" ? $"={xml.Value}" : xml.Value;
                    survey.Reach(row, column);
                    break;
                case (XmlNodeType.Element, "v") when type == "str":
                case (XmlNodeType.Text, "v" or "t"):
                    survey.Unreadable.Remove((row, column));
                    survey.Reach(row, column);
                    break;
            }
        }

        return survey;
    }

    private static int ColumnOf(string address) =>
        address.TakeWhile(char.IsAsciiLetter).Aggregate(0, (column, letter) => checked((column * 26) + (letter & 31)));

    private void Reach(int row, int column) => (Height, Width) = (Math.Max(Height, row), Math.Max(Width, column));
}

using System.Globalization;
using System.Text.RegularExpressions;
using Foodi.Domain.Reading;
using Foodi.Domain.Reading.Layout;

namespace Foodi.Domain.Tests.Reading;

/// <summary>Reads pages that are typed in a test, as a line printer would print them. "~~~" starts a new page.</summary>
internal static partial class Typed
{
    public static Result<ReadPaper> Try(string text, string country = "US") =>
        LayoutReader.Read(Pages(text, isRecognised: false), new(country, "Bistro Lumen", new(2026, 6, 10)));

    public static ReadPaper Read(string text, string country = "US") => Try(text, country).Value;

    public static ReadPaper Recognise(string text) =>
        LayoutReader.Read(Pages(text, isRecognised: true), new("US", "Bistro Lumen", new(2026, 6, 10))).Value;

    /// <summary>Each line as "code|description|quantity unit|pack|weight|price|total", with ^ if it belongs above.</summary>
    public static string Lines(this ReadPaper paper) => string.Join('\n', paper.Lines.Select(line => string.Create(
        CultureInfo.InvariantCulture,
        $"{(line.BelongsToLineAbove ? "^" : line.Code)}|{line.Description}|{line.Quantity}{line.Unit}|{line.Pack}"
            + $"|{line.Weight}{line.WeightUnit}|{line.UnitPrice}|{line.Total}")));

    private static List<PageWords> Pages(string text, bool isRecognised) =>
    [
        .. from page in text.Split("~~~")
           let words =
               from row in page.Split('\n').Index()
               from Match word in Words().Matches(row.Item)
               let top = row.Index * 12
               select new Word(word.Value, new(word.Index * 6, top, (word.Index + word.Length) * 6, top + 10))
           select new PageWords(720, 840, [.. words], isRecognised),
    ];

    [GeneratedRegex(@"\S+")]
    private static partial Regex Words();
}

namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>Puts the words of a document into rows, in reading order.</summary>
internal static class Rows
{
    private const int MostWordsOnAPage = 5000;
    private const int MostWordsOnARow = 80;
    private const int LongestWord = 200;

    public static List<Row> Of(IReadOnlyList<PageWords> pages)
    {
        var style = NumberStyle.Of(pages);
        List<Row> rows = [];
        foreach (var (number, page) in pages.Index())
        {
            var words = page.Words.Where(IsLegible).Take(MostWordsOnAPage).ToList();
            if (words is [] || !(page.Width > 0 && page.Height > 0))
            {
                continue;
            }

            // Photographs of one document differ in their margins, so those are measured by what is printed.
            var left = page.IsRecognised ? words.Min(word => word.Box.Left) : 0;
            var width = page.IsRecognised ? words.Max(word => word.Box.Right) - left : page.Width;
            foreach (var row in Baselines(words))
            {
                var box = row.Select(word => word.Box).Aggregate(Boxes.With);
                var scaled = row.Take(MostWordsOnARow)
                    .Select(word => word with { Box = Scale(word.Box, left, width, width) });
                if (Tokens.Of(scaled, style) is [_, ..] tokens)
                {
                    rows.Add(new(rows.Count, new(number, Scale(box, 0, page.Width, page.Height)), tokens));
                }
            }
        }

        return rows;
    }

    private static bool IsLegible(Word word) =>
        word.Text.Length <= LongestWord
        && !string.IsNullOrWhiteSpace(word.Text)
        && word.Box.Width() > 0
        && double.IsFinite(word.Box.Width() + word.Box.Height());

    private static Box Scale(Box box, double left, double width, double height) =>
        new((box.Left - left) / width, box.Top / height, (box.Right - left) / width, box.Bottom / height);

    // Each word continues the row that ends nearest to its own height, so a row may slope a little.
    private static IEnumerable<List<Word>> Baselines(List<Word> words)
    {
        var usual = words.Select(word => word.Box.Height()).Order().ElementAt(words.Count / 2);
        List<List<Word>> rows = [];
        List<double> ends = [];
        foreach (var word in words.Where(word => !IsWatermark(word, usual)).OrderBy(word => word.Box.Left))
        {
            var (nearest, distance) = (-1, usual / 2);
            for (var i = 0; i < rows.Count; i++)
            {
                var away = Math.Abs(ends[i] - word.Box.Middle());
                if (away <= distance)
                {
                    (nearest, distance) = (i, away);
                }
            }

            if (nearest < 0)
            {
                rows.Add([word]);
                ends.Add(word.Box.Middle());
            }
            else if (!IsOverprint(rows[nearest][^1], word))
            {
                rows[nearest].Add(word);
                ends[nearest] = (ends[nearest] + word.Box.Middle()) / 2;
            }
        }

        return rows.OrderBy(row => row.Average(word => word.Box.Middle()));
    }

    private static bool IsWatermark(Word word, double usualHeight) =>
        word.Box.Height() > usualHeight * (word.Text.Length <= 2 ? 2.5 : 7);

    // Some programs make bold text by printing it twice.
    private static bool IsOverprint(Word first, Word second) =>
        first.Text == second.Text && first.Box.Overlap(second.Box) > first.Box.Width() * 0.6;
}

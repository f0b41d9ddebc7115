namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>Groups tokens that stand under one another, whichever way they are aligned.</summary>
internal static class Columns
{
    private const int MostColumns = 60;

    /// <param name="tokens">In reading order.</param>
    public static List<List<Token>> Of(IEnumerable<Token> tokens)
    {
        List<List<Token>> columns = [];
        foreach (var token in tokens)
        {
            var best = columns.MaxBy(column => Fit(column, token.Box));
            if (best is not null && Fit(best, token.Box) > 0)
            {
                best.Add(token);
            }
            else if (columns.Count < MostColumns)
            {
                columns.Add([token]);
            }
        }

        return columns;
    }

    // A column in a photograph drifts down the page, so a token is compared with its latest members and an early one.
    private static double Fit(List<Token> column, Box box)
    {
        var fit = Fit(column[Math.Min(2, column.Count - 1)].Box, box);
        for (var i = Math.Max(0, column.Count - 3); i < column.Count; i++)
        {
            fit = Math.Max(fit, Fit(column[i].Box, box));
        }

        return fit > 0 ? fit + Math.Min(column.Count, 10) : 0;
    }

    private static double Fit(Box first, Box second) =>
        (first.Overlap(second) / Math.Min(first.Width(), second.Width())) - 0.5;
}

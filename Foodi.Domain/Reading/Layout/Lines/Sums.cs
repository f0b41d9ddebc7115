using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>Leaves out the entries that only repeat the sum of a group, or of all the lines above them.</summary>
internal static class Sums
{
    public static List<Entry> Without(List<Entry> entries, Func<Entry, bool> isLine)
    {
        var (lines, sums) = Divide(entries, isLine);

        // Where one sum is labelled with only its department's name, any such row is a sum, even one that does not fit.
        var hasUnlabelledSums = sums.Exists(sum => sum is { Meaning: Meaning.Unknown, IsDescribed: true });
        return hasUnlabelledSums && lines.Exists(line => line.IsGoods)
            ? Divide(entries, entry => isLine(entry) && (entry.IsGoods || entry.Meaning != Meaning.Unknown)).Lines
            : lines;
    }

    private static (List<Entry> Lines, List<Entry> Sums) Divide(List<Entry> entries, Func<Entry, bool> isLine)
    {
        List<Entry> lines = [];
        List<Entry> sums = [];
        var (all, group, inGroup) = (0m, 0m, 0);
        var (hasGoods, isAfterSubtotal) = (false, false);
        foreach (var entry in entries)
        {
            var amount = entry.Amount.Value;
            var repeats = amount != 0 && ((inGroup > 1 && amount == group) || (lines.Count > 1 && amount == all));
            var isSum = repeats && !entry.Multiplies && !entry.IsArticle;

            // What follows a sum is a charge, unless it is goods. A line's deposit may follow a page's sum, though.
            var isAfterGroup = inGroup == 0 && lines is [.., var last] && last.Main.Spot.Page == entry.Main.Spot.Page;
            if (!isSum && isLine(entry) && (entry.IsGoods || !hasGoods || !(isAfterSubtotal || isAfterGroup)))
            {
                lines.Add(entry);
                (all, group, inGroup) = (all + amount, group + amount, inGroup + 1);
                (hasGoods, isAfterSubtotal) = (hasGoods || entry.IsGoods, false);
            }
            else if (isSum || (amount == group && entry.Meaning is Meaning.Running or >= Meaning.Net))
            {
                sums.Add(entry);
                (group, inGroup) = (0, 0);
                isAfterSubtotal |= entry.Meaning >= Meaning.Net && amount == all;
            }
        }

        return (lines, sums);
    }
}

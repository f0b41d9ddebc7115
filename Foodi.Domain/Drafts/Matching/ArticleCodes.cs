using System.Globalization;
using System.Text.RegularExpressions;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts.Matching;

/// <summary>Tells the codes that name one article from those under which the next paper may have anything else.</summary>
internal static partial class ArticleCodes
{
    /// <summary>A shorter code may be the line's number.</summary>
    private const int LeastLength = 3;

    /// <returns>A key for each line, or null for one that has to go by its name.</returns>
    public static List<string?> Of(IReadOnlyList<PaperLine> lines)
    {
        // A deposit or a discount may be printed under the code of its goods.
        var keys = lines.Select(line => line.BelongsToLineAbove ? "" : Keys.Of(line.Code)).ToList();
        var areLineNumbers = AreLineNumbers(keys.FindAll(key => key != ""));
        var shared = keys.Zip(lines)
            .GroupBy(each => (Key: each.First, Sign: Math.Sign(each.Second.Total)), each => each.Second.Description)
            .Where(names => names.Distinct().Count() > 1 && !HaveWordInCommon(names))
            .Select(names => names.Key.Key)
            .ToHashSet();
        return keys.ConvertAll(key =>
            areLineNumbers || key.Length < LeastLength || shared.Contains(key) || CatchAll().IsMatch(key) ? null : key);
    }

    // They rise by ones or by tens, with gaps for what was not delivered.
    private static bool AreLineNumbers(List<string> keys)
    {
        var numbers = keys.ConvertAll(key =>
            int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0);
        var step = numbers.TrueForAll(number => number % 10 == 0) ? 10 : 1;
        return numbers is [> 0, ..]
            && numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second)
            && numbers[^1] <= 2 * step * numbers.Count;
    }

    private static bool HaveWordInCommon(IEnumerable<string> names) => names
        .Select(name => Keys.WordsOf(name).Where(word => word.Length > 2 && word.All(char.IsLetter)))
        .Aggregate(Enumerable.Intersect)
        .Any();

    [GeneratedRegex("^(?:0+|9{4,}|misc|div|divers|diverse|sundry|varios|special|none)$", RegexOptions.IgnoreCase)]
    private static partial Regex CatchAll();
}

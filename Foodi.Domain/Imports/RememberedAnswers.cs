using System.Security.Cryptography;
using System.Text;
using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Imports;

/// <summary>What a restaurant last answered about files of one kind that have the same headers.</summary>
internal sealed class RememberedAnswers(int merchantId, string shape)
{
    public const int ShapeLength = 32;

    // A match is kept on its offer, and what removes or replaces is asked each time.
    private static readonly string[] OfOneFile =
    [
        ImportOptions.SoldOn,
        ImportOptions.CountedAt,
        ImportOptions.OpenedAt,
        ImportOptions.Supplier,
        ImportOptions.Sheet,
        ImportOptions.Match,
        ImportOptions.Absent,
        ImportOptions.Costs,
        ImportOptions.Repeats,
        ImportOptions.Totals,
        ImportOptions.Voids,
    ];

    public int MerchantId { get; private set; } = merchantId;

    public string Shape { get; private set; } = shape;

    /// <summary>By option.</summary>
    public IReadOnlyDictionary<string, string> Answers { get; private set; } = new Dictionary<string, string>();

    public static string ShapeOf(ImportKind kind, FileLayout layout)
    {
        var headers = layout.Columns
            .Where(column => column.Header != "" || layout.HeaderRow == 0)
            .Select(column => FormattableString.Invariant($"{column.Number} {column.Header}"));
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{kind}\n{string.Join('\n', headers)}"));
        return Convert.ToHexString(hash, 0, ShapeLength / 2);
    }

    /// <summary>
    /// Leaves out what is true of one file only. A file that left a question unasked keeps its answer.
    /// </summary>
    public void Take(ImportOptions options) => Answers = options.Given
        .UnionBy(Answers.Where(earlier => !IsColumn(earlier.Key)), answer => answer.Key)
        .Where(answer => !OfOneFile.Contains(answer.Key.Split('.')[0]))
        .Where(answer => answer.Key.Split('.') is not [ImportOptions.Unit, var row] || !row.All(char.IsAsciiDigit))
        .ToDictionary();

    public static bool IsColumn(string option) => option.StartsWith(ImportOptions.Column, StringComparison.Ordinal);
}

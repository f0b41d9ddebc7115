using Foodi.Domain.Buying;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts.Matching;

/// <summary>Finds whose a paper is. A mark that the papers of two suppliers share identifies neither.</summary>
/// <param name="marks">In the order in which they were learnt.</param>
internal sealed class SupplierFinder(List<Supplier> suppliers, List<SupplierMark> marks)
{
    private static readonly HashSet<string> LegalForms =
        [.. "the ltd limited inc llc llp plc co corp gmbh ag kg ohg sa sas sarl srl spa sl lda bv nv pty".Split(' ')];

    private readonly ILookup<(MarkKind, string), int> owners =
        marks.ToLookup(mark => (mark.Kind, mark.Key), mark => mark.SupplierId);

    /// <summary>
    /// A known name comes first, because a tax number can be the restaurant's own, and a sender one who forwards.
    /// </summary>
    public Supplier? Find(ReadPaper? paper, string? sender)
    {
        List<string> numbers =
        [
            .. (paper?.TaxNumbers ?? []).Select(Keys.Of).Where(number => number != "" && !IsShared(number)),
        ];
        var id = Known(MarkKind.Name, Keys.Of(paper?.SupplierName), supplier => Keys.Of(supplier.Name))
            ?? ByTaxNumbers(numbers)
            ?? BySender(sender, paper?.SupplierName, numbers)
            ?? ByStartOfName(paper?.SupplierName);
        return suppliers.Find(supplier => supplier.Id == id);
    }

    private static int? Only(IEnumerable<int> ids) => ids.Distinct().ToList() is [var only] ? only : null;

    private static List<string> WordsOf(string? name) => [.. Keys.WordsOf(name).Where(word => !LegalForms.Contains(word))];

    private bool IsShared(string number) => owners[(MarkKind.TaxNumber, number)].Distinct().Count() > 1;

    private List<string> TaxNumbersOf(int supplierId) =>
    [
        .. marks.Where(mark => mark.SupplierId == supplierId && mark.Kind == MarkKind.TaxNumber && !IsShared(mark.Key))
            .Select(mark => mark.Key),
    ];

    private int? Known(MarkKind kind, string key, Func<Supplier, string> keyOf) => key == ""
        ? null
        : Only(owners[(kind, key)])
            ?? Only(suppliers.Where(each => !each.IsRetired && keyOf(each) == key).Select(each => each.Id));

    // Until a second supplier's paper has shown it, a number that was wrongly read as the seller's looks like the first's.
    // So the paper must have the number that came first on theirs, and none that theirs have never had.
    private int? ByTaxNumbers(List<string> numbers) =>
        Only(numbers.SelectMany(number => owners[(MarkKind.TaxNumber, number)])) is { } id
        && TaxNumbersOf(id) is var theirs
        && numbers.Contains(theirs[0])
        && numbers.TrueForAll(theirs.Contains)
            ? id
            : null;

    // One who forwards papers is no supplier, which shows when a paper has another name or number.
    private int? BySender(string? sender, string? name, List<string> numbers) =>
        Known(MarkKind.Sender, Keys.OfAddress(sender), supplier => Keys.OfAddress(supplier.Email)) is { } id
        && (MayBeNamed(id, name)
            || suppliers.Exists(each => each.Id == id && Keys.OfAddress(each.Email) == Keys.OfAddress(sender)))
        && (numbers is [] || TaxNumbersOf(id) is not [var theirs, ..] || numbers.Contains(theirs))
            ? id
            : null;

    private bool MayBeNamed(int supplierId, string? name) =>
        WordsOf(name) is not [var first, ..]
        || marks.Where(mark => mark.SupplierId == supplierId && mark.Kind == MarkKind.Name).Select(mark => mark.Key)
            .Concat(suppliers.Where(each => each.Id == supplierId).Select(each => Keys.Of(each.Name)))
            .Any(key => key.Contains(first, StringComparison.Ordinal));

    // "Hillside" is "Hillside Foods Ltd".
    private int? ByStartOfName(string? name)
    {
        var printed = WordsOf(name);
        return Only(suppliers
            .Where(
                each => !each.IsRetired
                    && WordsOf(each.Name) is [_, ..] words && printed.Take(words.Count).SequenceEqual(words))
            .Select(each => each.Id));
    }
}

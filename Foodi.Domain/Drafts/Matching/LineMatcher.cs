using Foodi.Domain.Buying;
using Foodi.Domain.Sales.Matching;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Drafts.Matching;

/// <summary>What is known of a paper's line. Nothing in it is a guess.</summary>
/// <param name="Meaning">Null if it has to be asked.</param>
/// <param name="Each">How much stock one of its quantity is. Null if that has to be asked.</param>
/// <param name="Amount">All of it.</param>
/// <param name="OfferId">The supplier's offer in that very pack.</param>
internal sealed record MatchedLine(
    LineMeaning? Meaning = null,
    int? IngredientId = null,
    Quantity? Each = null,
    Quantity? Amount = null,
    int? OfferId = null)
{
    public bool IsOpen() => Meaning is null || (Meaning == LineMeaning.Goods && Amount is null);
}

/// <summary>Matches the lines of one supplier's papers.</summary>
/// <param name="offers">That supplier's.</param>
/// <param name="stock">By id, the ingredients that can be bought.</param>
internal sealed class LineMatcher(List<KnownLine> known, List<Offer> offers, Dictionary<int, IngredientSummary> stock)
{
    private static readonly string[] DepositWords =
        ["deposit", "dep", "crv", "consigne", "vidange", "statiegeld", "cauzione", "deposito", "envase", "leergut"];

    private static readonly string[] ChargeWords =
        ["carriage", "freight", "delivery", "shipping", "fuel", "surcharge", "fracht", "versand", "livraison", "portes"];

    private readonly ILookup<string, Offer> byCode = offers.ToLookup(offer => Keys.Of(offer.Code));
    private readonly ILookup<string, Offer> byName = offers.ToLookup(offer => Keys.Of(offer.ListedAs));

    private readonly Lazy<Resemblance<IngredientSummary>> names = new(() => new(stock.Values, each => each.Name));

    private readonly Lazy<List<(int Id, string[] Words)>> words =
        new(() => [.. stock.Values.Select(each => (each.Id, Stems(each.Name)))]);

    /// <summary>Whether it reads like something that is no stock. That is only a suggestion.</summary>
    public static bool SeemsNoStock(BilledItem item) =>
        item.IsNegative || IsDeposit(item) || Keys.WordsOf(item.Line.Description).Intersect(ChargeWords).Any();

    /// <summary>A line that bills nothing, such as one that was out of stock, is not worth a question.</summary>
    public MatchedLine Match(BilledItem item) =>
        Find(item) is var match && match.IsOpen() && item.BillsNothing
            ? new(LineMeaning.OtherCost)
            : match;

    /// <summary>The ingredient whose name is in the line's, or else is most like it.</summary>
    public int? Suggest(BilledItem item)
    {
        var printed = Stems(item.Line.Description);
        return words.Value
                .Where(each => each.Words is not [] && each.Words.All(printed.Contains))
                .OrderByDescending(each => each.Words.Length)
                .ThenBy(each => Array.IndexOf(printed, each.Words[0]))
                .Select(each => (int?)each.Id)
                .FirstOrDefault()
            ?? names.Value.ClosestTo(string.Join(' ', printed))?.Id;
    }

    private static string[] Stems(string name) =>
    [
        .. Keys.WordsOf(name)
            .Where(word => !word.Any(char.IsDigit))
            .Select(word => word.Length > 3 ? word.TrimEnd('s').TrimEnd('e') : word),
    ];

    private static bool IsDeposit(BilledItem item) => Keys.WordsOf(item.Line.Description)
        .Any(word => DepositWords.Contains(word) || word.Contains("pfand", StringComparison.Ordinal));

    private MatchedLine Find(BilledItem item)
    {
        var same = known
            .Where(line => line.Is(item) && (line.IngredientId is not { } id || stock.ContainsKey(id)))
            .OrderByDescending(line => line.Id)
            .ToList();
        var exact = same.Find(line => line.PackKey == item.PackKey);
        if (exact is { IngredientId: { } ingredientId })
        {
            var holds = exact.Unit?.Dimension == stock[ingredientId].Unit.Dimension;
            return Goods(item, ingredientId, holds ? exact.Each : null);
        }

        if (exact is not null || item.Line.BelongsToLineAbove)
        {
            return new(exact?.Meaning ?? (IsDeposit(item) ? LineMeaning.OtherCost : LineMeaning.PartOfLineAbove));
        }

        var inOtherPack = same.Find(line => line.PackKey is not (BilledItem.NegativePack or BilledItem.AdjustmentPack));
        return inOtherPack switch
        {
            { Meaning: LineMeaning.OtherCost } => new(LineMeaning.OtherCost),
            _ when item.IsNegative => new(),
            { IngredientId: { } id } => Goods(item, id, each: null),
            _ => ByOffer(item),
        };
    }

    private MatchedLine ByOffer(BilledItem item)
    {
        var found = (item.CodeKey is { } code && byCode.Contains(code)
                ? byCode[code]
                : byName[item.NameKey].Where(offer => item.CodeKey is null || offer.Code is null))
            .Where(offer => stock.ContainsKey(offer.IngredientId))
            .ToList();
        if (found.Select(offer => offer.IngredientId).Distinct().ToList() is not [var id])
        {
            return new();
        }

        var printed = item.Pack?.AmountOf(stock[id].Sizes);
        var each = item.IsMeasured ? printed
            : item.Pack is not null ? found.Find(offer => printed?.IsAbout(offer.Pack.Amount) == true)?.Pack.Amount
            : found is [var only] && !MayBeSplit(item, only.Pack) ? only.Pack.Amount
            : null;
        return Goods(item, id, each is { } size && found.Exists(offer => FitsPrice(item, size, offer.Pack)) ? each : null);

        // A piece may be one bottle of the case or one egg of the tray, and a fraction may be a weight.
        static bool MayBeSplit(BilledItem item, Pack pack) => item.Count % 1 != 0
            || (item.IsInPieces && (pack.Count > 1 || (pack.Unit == Unit.Piece && pack.Each.In(Unit.Piece) > 1)));

        // At half or twice the offer's price, the paper more likely counts in something else.
        static bool FitsPrice(BilledItem item, Quantity each, Pack pack)
        {
            var (expected, paid) = (pack.CostOf(each.AtMost(Pack.MaxAmount)) * item.Count, Math.Abs(item.Line.Total));
            return expected == 0 || paid == 0 || (paid > expected / 2 && paid < expected * 2);
        }
    }

    private MatchedLine Goods(BilledItem item, int ingredientId, Quantity? each) => new(
        LineMeaning.Goods,
        ingredientId,
        each,
        each is { } size ? item.Times(size) : null,
        offers.Where(
            offer => offer.IngredientId == ingredientId && !item.IsMeasured && each?.IsAbout(offer.Pack.Amount) == true)
            .OrderBy(offer => Keys.Of(offer.Code) != item.CodeKey)
            .FirstOrDefault()?.Id);
}

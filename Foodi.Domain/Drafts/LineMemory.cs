using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Drafts;

/// <summary>Changes what is remembered of one supplier's lines. The latest answer replaces an earlier one.</summary>
internal sealed class LineMemory(IDraftBook book, int supplierId, List<KnownLine> known)
{
    public static async Task<LineMemory> Open(IDraftBook book, int supplierId) =>
        new(book, supplierId, await book.KnownLinesOf(supplierId));

    /// <param name="each">How much stock one of its quantity is. Null to leave that as it is known, or unknown.</param>
    public void RememberGoods(BilledItem item, Ingredient ingredient, Quantity? each)
    {
        // What is known of its other packs holds only for the same ingredient.
        foreach (var other in known.FindAll(line => line.Is(item) && (line.IngredientId ?? ingredient.Id) != ingredient.Id))
        {
            known.Remove(other);
            book.Remove(other);
        }

        LineFor(item).MeanGoods(ingredient, each);
    }

    public void Remember(BilledItem item, LineMeaning meaning) => LineFor(item).Mean(meaning);

    private KnownLine LineFor(BilledItem item)
    {
        var line = known.Find(each => each.Is(item) && each.PackKey == item.PackKey);
        if (line is null)
        {
            line = new KnownLine(book.Merchant.Id, supplierId, item.CodeKey, item.NameKey, item.PackKey);
            known.Add(line);
            book.Add(line);
        }

        return line;
    }
}

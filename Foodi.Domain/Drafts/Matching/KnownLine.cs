using Foodi.Domain.Stock;

namespace Foodi.Domain.Drafts.Matching;

internal enum LineMeaning
{
    Goods,

    /// <summary>A deposit, carriage, or anything else that is no stock.</summary>
    OtherCost,

    /// <summary>A discount or a duty, which is part of the price of the goods above it.</summary>
    PartOfLineAbove,
}

/// <summary>What someone has said that one of a supplier's lines is, in one pack.</summary>
internal sealed class KnownLine(int merchantId, int supplierId, string? codeKey, string nameKey, string packKey)
{
    public int Id { get; private set; }

    public int MerchantId { get; private set; } = merchantId;

    public int SupplierId { get; private set; } = supplierId;

    public string? CodeKey { get; private set; } = codeKey;

    public string NameKey { get; private set; } = nameKey;

    public string PackKey { get; private set; } = packKey;

    public LineMeaning Meaning { get; private set; }

    public int? IngredientId { get; private set; }

    /// <summary>How much stock one of its quantity is. Null if that is still to be asked.</summary>
    public Quantity? Each { get; private set; }

    /// <summary>The ingredient's at that time, which can change until it has stock.</summary>
    public Unit? Unit { get; private set; }

    /// <summary>The same name under another code is another article, such as the tinned one.</summary>
    public bool Is(BilledItem item) =>
        CodeKey is not null && item.CodeKey is not null ? CodeKey == item.CodeKey : NameKey == item.NameKey;

    public void MeanGoods(Ingredient ingredient, Quantity? each)
    {
        (Meaning, IngredientId) = (LineMeaning.Goods, ingredient.Id);
        if (each is not null)
        {
            (Each, Unit) = (each, ingredient.Unit);
        }
    }

    public void Mean(LineMeaning meaning) => (Meaning, IngredientId, Each, Unit) = (meaning, null, null, null);
}

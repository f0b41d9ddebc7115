using Foodi.Domain.Stock;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Buying;

/// <summary>A number of packs and their price, as they are being typed on an order or a receipt.</summary>
public sealed class PackLine
{
    internal PackLine(int ingredientId, string name, Pack pack, decimal? packs, Currency currency)
    {
        (IngredientId, Name, Pack) = (ingredientId, name, pack);
        (Packs, Price) = (packs?.AsTyped() ?? "", pack.Price.AsTyped(currency));
    }

    internal int IngredientId { get; }

    internal string Name { get; }

    internal Pack Pack { get; }

    internal string Packs { get; set; }

    internal string Price { get; set; }

    /// <summary>A line with no packs is simply not part of it.</summary>
    internal bool IsLeftOut => Packs.Trim() is "" or "0";
}

using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <summary>So many packs of one ingredient. It keeps the name, pack and price of the moment it was written.</summary>
internal sealed class PurchaseLine(int ingredientId, string name, Pack pack, int packs)
{
    public int IngredientId { get; private set; } = ingredientId;

    public string Name { get; private set; } = name;

    public Pack Pack { get; private set; } = pack;

    public int Packs { get; private set; } = packs;

    public Quantity Received { get; private set; }

    /// <summary>What has been received cost this much.</summary>
    public decimal Invoiced { get; private set; }

    public Quantity Outstanding => ((Pack.Amount * Packs) - Received).AtLeastZero();

    public void Receive(Quantity amount, decimal cost) => (Received, Invoiced) = (Received + amount, Invoiced + cost);
}

namespace Foodi.Domain.Stock;

/// <summary>An armed ingredient fell to its threshold or below.</summary>
internal sealed record StockRanLow(
    int IngredientId,
    string Sku,
    string Name,
    Unit Unit,
    Quantity Level,
    Quantity Threshold,
    Quantity FullLevel) : IDomainEvent;

/// <summary>An ingredient that had run low no longer needs buying, and is armed again.</summary>
internal sealed record StockRecovered(int IngredientId) : IDomainEvent;

internal sealed record DeliveryReversed(int PurchaseOrderId, int IngredientId, Quantity Amount, decimal Cost)
    : IDomainEvent;

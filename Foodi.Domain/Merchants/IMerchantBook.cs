namespace Foodi.Domain.Merchants;

/// <summary>What every book knows: whose it is.</summary>
internal interface IMerchantBook
{
    Merchant Merchant { get; }
}

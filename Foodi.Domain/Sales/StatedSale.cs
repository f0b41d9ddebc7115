using System.Security.Cryptography;
using System.Text;
using Foodi.Domain.Orders;
using Foodi.Domain.Sales.Matching;

namespace Foodi.Domain.Sales;

/// <summary>A dish or a modifier, as another till names it.</summary>
/// <param name="Code">The till's own id for it, which outlasts a change of name.</param>
/// <param name="Id">Foodi's id for the dish or the modifier, if the till knows that.</param>
internal sealed record SoldItem(string? Name, string? Sku = null, string? Code = null, int? Id = null)
{
    /// <summary>What it is known by among its till's items, which is stored.</summary>
    /// <param name="dish">For a modifier, the dish that it is on.</param>
    public string KeyOn(SoldItem? dish)
    {
        var identity = Id is { } id ? FormattableString.Invariant($"id {id}")
            : Code is not null ? $"code {Code}"
            : $"name {Names.KeyOf(Sku ?? "")}\n{Names.KeyOf(Name ?? "")}";
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{dish?.KeyOn(null)}\n{identity}"));
        return Convert.ToHexString(hash, 0, TillItem.KeyLength / 2);
    }
}

/// <param name="Quantity">Portions, or a weight. Negative for a refund, and zero for a line that was voided.</param>
/// <param name="Total">After discounts, as a rule without tax, and never negative. Null to take the menu's price.</param>
/// <param name="Modifiers">One that was taken twice is there twice.</param>
internal readonly record struct StatedLine(
    SoldItem Item,
    decimal Quantity,
    decimal? Total,
    IReadOnlyList<SoldItem> Modifiers)
{
    public const decimal MaxQuantity = 1_000_000;
    public const int QuantityDecimals = 5;

    /// <summary>Its total is as the menu's prices are, so it has its dish's tax in it if they do.</summary>
    public bool IsAsListed { get; init; }

    /// <summary>Set if it is a row of a file.</summary>
    public FileTime? Time { get; init; }
}

/// <summary>What another till says that it has sold under one reference.</summary>
internal sealed record StatedSale(string Reference, DateTimeOffset SoldAt, IReadOnlyList<StatedLine> Lines)
{
    public string Series { get; init; } = "";

    public bool IsCancelled { get; init; }

    /// <summary>The references of the sales that it refunds, whose recipes its refunded lines go by.</summary>
    public IReadOnlyList<string> Refunds { get; init; } = [];

    /// <summary>Set if that was later than <see cref="SoldAt"/>, as for a tab.</summary>
    public DateTimeOffset? PaidAt { get; init; }

    /// <summary>It is all that a file says of one day, with neither orders nor times.</summary>
    public bool IsDayTotals { get; init; }

    /// <summary>Its till has no way to state a refund, so those of a file stand beside it.</summary>
    public bool LeavesOutRefunds { get; init; }

    public bool IsRefund => Lines.Count > 0 && Lines.All(line => line.Quantity < 0);
}

internal enum SaleOutcome
{
    Created,
    Changed,
    Unchanged,

    /// <summary>A file may either correct a dish of the order or add to it, so nothing was done.</summary>
    InDoubt,

    /// <summary>Two files disagree on whether it was voided, and either may be the newer, so nothing was done.</summary>
    VoidInDoubt,
}

using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts.Matching;

internal enum MarkKind
{
    TaxNumber,
    Sender,
    Name,
}

/// <summary>Something that was on a paper which someone entered as a supplier's.</summary>
internal sealed class SupplierMark(int merchantId, int supplierId, int draftId, MarkKind kind, string key)
{
    public int Id { get; private set; }

    public int MerchantId { get; private set; } = merchantId;

    public int SupplierId { get; private set; } = supplierId;

    /// <summary>The draft that taught it.</summary>
    public int DraftId { get; private set; } = draftId;

    public MarkKind Kind { get; private set; } = kind;

    public string Key { get; private set; } = key;

    public static List<(MarkKind Kind, string Key)> On(ReadPaper? paper, string? sender) =>
    [
        .. (paper?.TaxNumbers ?? []).Select(number => (Kind: MarkKind.TaxNumber, Key: Keys.Of(number)))
            .Append((Kind: MarkKind.Sender, Key: Keys.OfAddress(sender)))
            .Append((Kind: MarkKind.Name, Key: Keys.Of(paper?.SupplierName)))
            .Where(mark => mark.Key != "")
            .Distinct(),
    ];
}

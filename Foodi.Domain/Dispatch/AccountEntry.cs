namespace Foodi.Domain.Dispatch;

internal enum EntryKind
{
    Fee,
    Refund,
    Payment,
}

/// <summary>One line of a merchant's delivery account. Like a movement of stock, it is never edited.</summary>
/// <param name="Amount">Signed: a fee is negative.</param>
internal sealed record AccountEntry(
    int MerchantId,
    EntryKind Kind,
    decimal Amount,
    decimal BalanceAfter,
    string? Note,
    string By,
    DateTimeOffset At)
{
    public long Id { get; init; }

    public string SearchText { get; private init; } = SearchWords.Of(Note);
}

using Foodi.Domain.Merchants;

namespace Foodi.Domain.Mailboxes;

internal interface IMailboxBook : IMerchantBook
{
    Task<Mailbox?> Find();

    Task<bool> HasFile(string key);

    Task<List<MailedFile>> FilesWithNotice(IReadOnlyList<int> ids);

    void Add(Mailbox mailbox);

    void Add(MailedFile file);

    void Remove(Mailbox mailbox);
}

/// <summary>The reads that a poll makes between its writes.</summary>
internal interface IMailboxIndex
{
    /// <summary>The active merchants whose mailbox is due.</summary>
    Task<List<int>> Due(DateTimeOffset now, TimeSpan interval);

    Task<(Mailbox Mailbox, Merchant Merchant)?> Find(int merchantId);

    /// <summary>Those of the keys whose files have been dealt with.</summary>
    Task<List<string>> Known(int merchantId, IReadOnlyList<string> keys);
}

/// <param name="Interval">Between the end of one poll and the start of the next.</param>
internal sealed record MailboxTiming(TimeSpan Interval);

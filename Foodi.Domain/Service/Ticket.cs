namespace Foodi.Domain.Service;

internal enum TicketStatus
{
    Open,
    Done,

    /// <summary>Nobody cleared it.</summary>
    Lapsed,
}

/// <summary>Tells the kitchen of one order, whose lines it shows as they now stand.</summary>
internal sealed class Ticket(long orderId, int merchantId, DateTimeOffset at)
{
    /// <summary>So that a restaurant with no kitchen screen has none waiting when it gets one.</summary>
    public static readonly TimeSpan LapsesAfter = TimeSpan.FromHours(4);

    public static readonly TimeSpan KeptFor = TimeSpan.FromDays(2);

    /// <summary>It is its own id too.</summary>
    public long OrderId { get; private set; } = orderId;

    public int MerchantId { get; private set; } = merchantId;

    public DateTimeOffset At { get; private set; } = at;

    public DateTimeOffset? DoneAt { get; private set; }

    public TicketStatus StatusAt(DateTimeOffset now) =>
        DoneAt is not null ? TicketStatus.Done : At > now - LapsesAfter ? TicketStatus.Open : TicketStatus.Lapsed;

    public void MarkDone(DateTimeOffset now) => DoneAt ??= now;

    public void Reopen() => DoneAt = null;
}

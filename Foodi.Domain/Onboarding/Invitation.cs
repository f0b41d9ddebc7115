namespace Foodi.Domain.Onboarding;

internal sealed record OwnerInvited(string Secret) : IDomainEvent;

/// <summary>The link by which a merchant's owner makes the first account. It works once, and for a week.</summary>
internal sealed class Invitation(int merchantId) : EventSource
{
    public static readonly TimeSpan ValidFor = TimeSpan.FromDays(7);

    /// <summary>A link is this, and then its secret.</summary>
    public const string LinkStart = "invitation?token=";

    public int MerchantId { get; private set; } = merchantId;

    public string Hash { get; private set; } = "";

    public DateTimeOffset ExpiresAt { get; private set; }

    public DateTimeOffset? AcceptedAt { get; private set; }

    /// <summary>Any earlier link stops working.</summary>
    public void Send(DateTimeOffset now)
    {
        var secret = Secrets.New();
        (Hash, ExpiresAt, AcceptedAt) = (Secrets.HashOf(secret), now + ValidFor, null);
        Record(new OwnerInvited(secret));
    }

    /// <summary>Stops the link, and sends no other.</summary>
    public void Withdraw() => (Hash, ExpiresAt) = (Secrets.HashOf(Secrets.New()), DateTimeOffset.UnixEpoch);
}

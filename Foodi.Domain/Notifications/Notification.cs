using Foodi.Domain.Stock;

namespace Foodi.Domain.Notifications;

public enum NotificationStatus
{
    Pending,
    Sending,
    Sent,
    Failed,
    Withdrawn,
}

internal enum Channel
{
    Email,
    Webhook,
}

/// <summary>A webhook as its notifications remember it, since it may be removed later.</summary>
internal sealed record WebhookTarget(int Id, string Host, WebhookFormat Format);

/// <summary>One message that is owed, a low-stock alert or a document, and every attempt to deliver it.</summary>
internal sealed class Notification
{
    public static readonly TimeSpan StuckAfter = TimeSpan.FromMinutes(30);
    public static readonly TimeSpan GiveUpAfter = TimeSpan.FromDays(5);

    private readonly List<Alert> alerts = [];
    private readonly List<Attempt> attempts = [];

    public Notification(int merchantId, IEnumerable<StockRanLow> ranLow, DateTimeOffset now)
        : this(merchantId, now) => alerts.AddRange(ranLow.Select(low => new Alert(low)));

    public Notification(Webhook to, IEnumerable<StockRanLow> ranLow, DateTimeOffset now)
        : this(to.MerchantId, ranLow, now) => (WebhookId, Webhook) =
            (to.Id, new WebhookTarget(to.Id, to.Host, to.Format));

    /// <param name="about">Names what the document is about, so that a newer one can withdraw it.</param>
    public Notification(int merchantId, Document document, string about, DateTimeOffset now)
        : this(merchantId, now) =>
            (Document, About, SearchText) = (document, about, SearchWords.Of(document.Subject, document.Intro));

    private Notification(int merchantId, DateTimeOffset now)
    {
        MerchantId = merchantId;
        CreatedAt = now;
        StartNewMessage(now);
        Queue(now);
    }

    private Notification()
    {
    }

    public long Id { get; private set; }

    public int MerchantId { get; private set; }

    public NotificationStatus Status { get; private set; }

    /// <summary>Null for a low-stock alert, which is worded from its <see cref="Alerts"/>.</summary>
    public Document? Document { get; private set; }

    /// <summary>Null for an email.</summary>
    public int? WebhookId { get; private set; }

    public WebhookTarget? Webhook { get; private set; }

    public Channel Channel => WebhookId is null ? Channel.Email : Channel.Webhook;

    /// <summary>Cleared when the document is no longer wanted.</summary>
    public string? About { get; private set; }

    public string? SearchText { get; private set; }

    /// <summary>The same on every try, so that a mail repeated after a crash can be known for a repeat.</summary>
    public string MessageId { get; private set; } = "";

    public DateTimeOffset CreatedAt { get; private set; }

    /// <summary>Since when this message has been owed.</summary>
    public DateTimeOffset OwedSince { get; private set; }

    /// <summary>When a sender should next take it: the next try, or the end of a lease. Null once it is settled.</summary>
    public DateTimeOffset? DueAt { get; private set; }

    public DateTimeOffset GiveUpAt { get; private set; }

    /// <summary>Tries since it was last queued. The delay grows with it.</summary>
    public int Tries { get; private set; }

    /// <summary>Who has this message already. A retry goes only to the others.</summary>
    public IReadOnlyList<string> DeliveredTo { get; private set; } = [];

    public IReadOnlyCollection<Alert> Alerts => alerts;

    public IReadOnlyCollection<Attempt> Attempts => attempts;

    public bool IsUnsent =>
        Status is NotificationStatus.Pending or NotificationStatus.Sending or NotificationStatus.Failed;

    public IReadOnlyList<string> RecipientsAmong(IReadOnlyList<string> alertRecipients) =>
        Webhook is null ? Document?.To ?? alertRecipients : [Webhook.Host];

    public bool IsStuck(DateTimeOffset now) =>
        Status == NotificationStatus.Failed || (IsUnsent && OwedSince <= now - StuckAfter);

    /// <summary>
    /// Moves its times along with a clock that has jumped. Days on which Foodi was off count as a jump too.
    /// </summary>
    public void FollowClock(DateTimeOffset now, OutboxTiming timing)
    {
        if (now - DueAt is { } jump && (jump > TimeSpan.FromDays(1) || -jump > timing.LongestWait))
        {
            (DueAt, GiveUpAt, OwedSince) = (now, GiveUpAt + jump, OwedSince > now ? now : OwedSince);
        }
    }

    /// <summary>Starts an attempt under a lease, unless it is not due or another sender holds it.</summary>
    public Attempt? Claim(IReadOnlyList<string> alertRecipients, DateTimeOffset now, TimeSpan lease)
    {
        if (!(DueAt <= now))
        {
            return null;
        }

        if (Status == NotificationStatus.Sending)
        {
            Latest.Finish(SendOutcome.Deferred, "Foodi stopped before it had recorded the mail server's answer.");
            Release(NotificationStatus.Pending, now);
        }

        if (Status == NotificationStatus.Withdrawn)
        {
            return null;
        }

        var waiting = RecipientsAmong(alertRecipients).Except(DeliveredTo, StringComparer.OrdinalIgnoreCase).ToList();
        if (waiting.Count == 0)
        {
            Release(NotificationStatus.Sent, dueAt: null);
            return null;
        }

        Status = NotificationStatus.Sending;
        DueAt = now + lease;
        Tries++;
        var attempt = new Attempt(attempts.Count + 1, waiting, now);
        attempts.Add(attempt);
        return attempt;
    }

    public void Record(int attemptNumber, SendReport report, DateTimeOffset now, OutboxTiming timing)
    {
        var attempt = attempts.Single(made => made.Number == attemptNumber);
        attempt.Finish(report.Outcome, report.Reply);

        // A sender that outlived its lease leaves the notification to whoever has taken it over.
        if (Status != NotificationStatus.Sending || attempt != Latest)
        {
            return;
        }

        DeliveredTo = [.. DeliveredTo, .. report.AcceptedBy];
        var (status, dueAt) = report.Outcome switch
        {
            SendOutcome.Accepted => (NotificationStatus.Sent, null),
            SendOutcome.Deferred when now < GiveUpAt => (NotificationStatus.Pending, now + timing.DelayAfter(Tries)),
            _ => (NotificationStatus.Failed, (DateTimeOffset?)null),
        };
        Release(status, dueAt);
    }

    /// <summary>Tries again at once. A mail that is on its way is left alone, so that it arrives once.</summary>
    public void Retry(DateTimeOffset now)
    {
        if (Status is NotificationStatus.Pending or NotificationStatus.Failed)
        {
            Queue(now);
        }
    }

    /// <summary>Sends a mail that has arrived once more, as a new message.</summary>
    public void SendAgain(DateTimeOffset now)
    {
        StartNewMessage(now);
        Queue(now);
    }

    /// <summary>Takes out an ingredient that no longer needs buying.</summary>
    public void Drop(int ingredientId)
    {
        if (IsUnsent)
        {
            alerts.Find(alert => alert.IngredientId == ingredientId)?.Recover();
            ReconsiderUnlessSending();
        }
    }

    /// <summary>Stops what has not gone out. One that is on its way may still arrive.</summary>
    public void Withdraw()
    {
        About = null;
        alerts.ForEach(alert => alert.Recover());
        ReconsiderUnlessSending();
    }

    private void ReconsiderUnlessSending()
    {
        if (Status != NotificationStatus.Sending)
        {
            Release(Status, DueAt);
        }
    }

    private Attempt Latest => attempts.MaxBy(attempt => attempt.Number)!;

    private void StartNewMessage(DateTimeOffset now)
    {
        MessageId = $"{Guid.NewGuid():N}@foodi";
        OwedSince = now;
        DeliveredTo = [];
    }

    private void Queue(DateTimeOffset now)
    {
        Status = NotificationStatus.Pending;
        DueAt = now;
        GiveUpAt = now + GiveUpAfter;
        Tries = 0;
    }

    private void Release(NotificationStatus status, DateTimeOffset? dueAt)
    {
        alerts.ForEach(alert => alert.Settle(wasSent: status == NotificationStatus.Sent));
        if (status == NotificationStatus.Sent || About is not null || alerts.Any(alert => alert.State == AlertState.Low))
        {
            (Status, DueAt) = (status, dueAt);
        }
        else
        {
            (Status, DueAt) = (NotificationStatus.Withdrawn, null);
        }
    }
}

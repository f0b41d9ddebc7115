using Foodi.Domain.Notifications;

namespace Foodi.Domain.Mailboxes;

/// <summary>An IMAP server, who Foodi is there, and the folder. It is stored as JSON, and holds no secret.</summary>
/// <param name="App">Null for a sign-in by password.</param>
internal sealed record MailboxAccount(
    string Host, int Port, SmtpSecurity Security, string User, MicrosoftApp? App, string Folder)
{
    public bool HasSignInOf(MailboxAccount other) =>
        (Host, Port, User, App) == (other.Host, other.Port, other.User, other.App);
}

/// <summary>A message's number in its folder, which holds for as long as the folder's UIDVALIDITY stays.</summary>
internal sealed record MessageNumber(long Validity, long Uid);

internal sealed record FailedMessage(MessageNumber Number, int Tries);

/// <summary>A mailbox has been failing for an hour.</summary>
internal sealed record MailboxFailed(Mailbox Mailbox) : IDomainEvent;

/// <summary>A mailbox that had been reported as failing works again, or has been removed.</summary>
internal sealed record MailboxRecovered(int Id) : IDomainEvent;

/// <summary>The folder of mail from which a restaurant's invoices become drafts.</summary>
internal sealed class Mailbox : EventSource
{
    /// <summary>How often a message is asked for before it is left out, so that later mail gets its turn.</summary>
    public const int MaxTries = 3;

    /// <summary>How long a node that has died keeps others from polling. One that lives renews it.</summary>
    public static readonly TimeSpan LeaseLength = TimeSpan.FromSeconds(30);

    private static readonly TimeSpan ReportedAfter = TimeSpan.FromHours(1);

    public Mailbox(int merchantId, MailboxAccount account) => (MerchantId, Account) = (merchantId, account);

    private Mailbox()
    {
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public MailboxAccount Account { get; private set; } = null!;

    /// <summary>The password, or the application's secret.</summary>
    public string EncryptedSecret { get; private set; } = "";

    /// <summary>Mail that arrived before this day is left alone.</summary>
    public DateOnly Since { get; private set; }

    /// <summary>Counts edits, so that a stale form cannot overwrite a newer one.</summary>
    public int Version { get; private set; }

    /// <summary>The last message that was dealt with. It only saves work: a <see cref="MailedFile"/> stops repeats.</summary>
    public MessageNumber? Checkpoint { get; private set; }

    /// <summary>The last message that could not be taken.</summary>
    public FailedMessage? Failed { get; private set; }

    /// <summary>When a node should next poll it: after the interval, or at the end of a lease.</summary>
    public DateTimeOffset DueAt { get; private set; }

    /// <summary>Set while a node is polling it.</summary>
    public Guid? Lease { get; private set; }

    public DateTimeOffset? WorkedAt { get; private set; }

    public DateTimeOffset? FailingSince { get; private set; }

    public string? LastError { get; private set; }

    public bool IsFailureReported { get; private set; }

    /// <summary>Any time later than this was set by a clock that was ahead.</summary>
    public static DateTimeOffset LatestDueAt(DateTimeOffset now, TimeSpan interval) => now + interval + LeaseLength;

    /// <summary>A poll that is under way ends. The job waits a little, because whoever edits it checks it next.</summary>
    public void Edit(MailboxAccount account, string encryptedSecret, DateOnly since, DateTimeOffset now)
    {
        if (!account.HasSignInOf(Account) || account.Folder != Account.Folder)
        {
            (Checkpoint, WorkedAt) = (null, null);
        }

        Checkpoint = since < Since ? null : Checkpoint;
        (Account, EncryptedSecret, Since, Version) = (account, encryptedSecret, since, Version + 1);
        (Lease, DueAt, Failed) = (null, now + LeaseLength, null);
    }

    public bool IsDue(DateTimeOffset now, TimeSpan interval) => DueAt <= now || DueAt > LatestDueAt(now, interval);

    public bool IsBeingPolled(DateTimeOffset now) => Lease is not null && !IsDue(now, interval: LeaseLength);

    public void Claim(Guid lease, DateTimeOffset now) => (Lease, DueAt) = (lease, now + LeaseLength);

    public void Pass(MessageNumber message) => Checkpoint = message;

    public int FailedTriesOf(MessageNumber message) => Failed?.Number == message ? Failed.Tries : 0;

    public void CountFailedTry(MessageNumber message) => Failed = new(message, FailedTriesOf(message) + 1);

    public void Succeed(DateTimeOffset now, TimeSpan wait)
    {
        (WorkedAt, Lease, DueAt) = (now, null, now + wait);
        ForgetFailure();
    }

    public void Fail(string error, DateTimeOffset now, TimeSpan wait)
    {
        FailingSince = FailingSince <= now ? FailingSince : now;
        (LastError, Lease, DueAt) = (Names.Storable(error, FieldErrors.NoteLength), null, now + wait);
        if (!IsFailureReported && now - FailingSince >= ReportedAfter)
        {
            IsFailureReported = true;
            Record(new MailboxFailed(this));
        }
    }

    public void ForgetFailure()
    {
        if (IsFailureReported)
        {
            Record(new MailboxRecovered(Id));
        }

        (FailingSince, LastError, IsFailureReported) = (null, null, false);
    }
}

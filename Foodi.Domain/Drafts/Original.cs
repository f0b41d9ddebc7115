using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts;

internal sealed record PageSize(int Width, int Height);

/// <summary>A file, or the photographs of one document, as it came. Its bytes are in rows of their own.</summary>
internal sealed class Original
{
    public const int MaxAttempts = 3;

    public static readonly TimeSpan LeaseLength = TimeSpan.FromMinutes(1);

    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(10);

    public Original(int merchantId, DraftUpload upload, int fileCount, Stamp by)
    {
        (MerchantId, Hash, Name, Sender) = (merchantId, upload.Hash, upload.Name, upload.Sender);
        (FileCount, AddedBy, AddedAt, DueAt) = (fileCount, by.Name, by.Clock, by.Clock);
    }

    private Original()
    {
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public string Hash { get; private set; } = "";

    public string? Name { get; private set; }

    /// <summary>The address from which it was mailed.</summary>
    public string? Sender { get; private set; }

    public int FileCount { get; private set; }

    public IReadOnlyList<PageSize> Pages { get; private set; } = [];

    public string AddedBy { get; private set; } = "";

    public DateTimeOffset AddedAt { get; private set; }

    /// <summary>When it is to be read or, while it is leased, when the lease ends. Null once it has been read.</summary>
    public DateTimeOffset? DueAt { get; private set; }

    public Guid? Lease { get; private set; }

    /// <summary>Counted as each starts, so that one that takes the server down counts too.</summary>
    public int Attempts { get; private set; }

    /// <summary>A later time than this was written before the clock was set back, and is due now.</summary>
    public static DateTimeOffset LatestDueAt(DateTimeOffset now) => now + (2 * LeaseLength);

    public bool IsDue(DateTimeOffset now) => DueAt <= now || DueAt > LatestDueAt(now);

    public void Claim(Guid lease, DateTimeOffset now) =>
        (Lease, DueAt, Attempts) = (lease, now + LeaseLength, Attempts + 1);

    public void RenewLease(DateTimeOffset now) => DueAt = now + LeaseLength;

    public void RetryLater(DateTimeOffset now) => (Lease, DueAt) = (null, now + RetryDelay);

    /// <summary>For when Foodi stops, which is no fault of the file.</summary>
    public void GiveBack(DateTimeOffset now) => (Lease, DueAt, Attempts) = (null, now, Attempts - 1);

    public void Finish(IEnumerable<PagePicture> pages) =>
        (Lease, DueAt, Pages) = (null, null, [.. pages.Select(page => new PageSize(page.Width, page.Height))]);
}

/// <summary>The bytes of one part of an original.</summary>
internal abstract class OriginalPart(int position, byte[] content)
{
    public int OriginalId { get; private set; }

    public required Original Original { get; init; }

    public int Position { get; private set; } = position;

    public byte[] Content { get; private set; } = content;
}

internal sealed class OriginalFile(int position, byte[] content) : OriginalPart(position, content);

/// <summary>A page as the reader drew it, in JPEG.</summary>
internal sealed class OriginalPage(int position, byte[] content) : OriginalPart(position, content);

using System.Security.Cryptography;
using Foodi.Domain.Drafts;

namespace Foodi.Domain.Mailboxes;

/// <summary>Makes a draft or a notice of each file in a message that has not had one yet.</summary>
/// <param name="since">A message that arrived before this is passed over.</param>
internal sealed class MessageTaker(
    IOpenMailbox folder,
    MailboxLease lease,
    IMailboxIndex index,
    AddDraft addDraft,
    InvoiceCopies copies,
    DateTimeOffset since)
{
    /// <summary>As mail, the largest file that a draft may have takes 28 MB.</summary>
    public const int MaxBytes = 40 * 1024 * 1024;

    public const int MaxFiles = 50;

    public MailboxCheck Done { get; private set; } = new();

    /// <param name="isGivenUp">Taking it has failed too often.</param>
    /// <exception cref="MailboxException">The rest of it must wait for the next poll.</exception>
    public async Task Take(MessageNumber number, bool isGivenUp, CancellationToken stop)
    {
        var message = isGivenUp
            ? await HeadingIfAny(number)
            : await CountingFailure(number, () => folder.HeadingOf(number));
        if (message is null || message.ArrivedAt < since)
        {
            return;
        }

        List<Attachment> all =
            isGivenUp ? [WholeMessage($"Foodi tried {Mailbox.MaxTries} times to take it, and failed each time.")]
            : message.Size > MaxBytes ? [WholeMessage($"The message is over {MaxBytes >> 20} MB.")]
            : await CountingFailure(number, () => folder.AttachmentsOf(number));
        if (all.Count > MaxFiles)
        {
            all = [.. all.Take(MaxFiles), WholeMessage($"Only its first {MaxFiles} files were taken.")];
        }

        try
        {
            await Take(message, all, stop);
        }
        catch (Exception fault) when (fault is not MailboxException && !stop.IsCancellationRequested)
        {
            // A refusal, as of a full list, passes by itself. A fault may come of this message, each time.
            await lease.CountFailedTry(number);
            throw;
        }

        Done = Done with { Messages = Done.Messages + 1 };
    }

    // The key is stored data. With another one, all mail would be taken again after its folder's next renumbering.
    private static string KeyOf(MessageHeading message, Attachment file) =>
        Secrets.HashOf($"{message.Identity}\n{file.Name}\n{Convert.ToHexString(SHA256.HashData(file.Content))}");

    private static LeftOut NoticeOf(MessageHeading message, Attachment file, string problem) => new(
        Names.Storable(file.Sender ?? message.Sender, FieldErrors.EmailLength),
        Names.Storable(message.Subject),
        message.ArrivedAt,
        Names.Storable(file.Name),
        problem);

    private static Attachment WholeMessage(string problem) => new(Name: null, Sender: null, Content: [], problem);

    private async Task Take(MessageHeading message, List<Attachment> attachments, CancellationToken stop)
    {
        var files = attachments
            .Select(file => (File: file, Key: KeyOf(message, file)))
            .DistinctBy(each => each.Key)
            .ToList();
        var known = files is [] ? [] : await index.Known(lease.MerchantId, files.ConvertAll(each => each.Key));
        var repeated = known.Count == files.Count ? [] : await copies.Among(files.ConvertAll(each => each.File), stop);
        foreach (var (file, key) in files.ExceptBy(known, each => each.Key))
        {
            var (isNew, problem) = file.Problem is not null || repeated.Contains(file)
                ? (false, file.Problem)
                : await Add(file, key);
            await lease.NoteFile(key, problem is null ? null : NoticeOf(message, file, problem));
            Done = isNew ? Done with { Drafts = Done.Drafts + 1 }
                : problem is null ? Done
                : Done with { LeftOut = Done.LeftOut + 1 };
        }
    }

    private async Task<MessageHeading?> HeadingIfAny(MessageNumber number)
    {
        try
        {
            return await folder.HeadingOf(number);
        }
        catch (MailboxException)
        {
            return new MessageHeading($"{number}", Sender: null, $"Message {number.Uid}", ArrivedAt: null, Size: 0);
        }
    }

    private async Task<T> CountingFailure<T>(MessageNumber number, Func<Task<T>> fetch)
    {
        try
        {
            return await fetch();
        }
        catch (MailboxException)
        {
            await lease.CountFailedTry(number);
            throw;
        }
    }

    // After a crash before the file is noted, the key gives the first answer again, even if that draft has been deleted.
    private async Task<(bool IsNew, string? Problem)> Add(Attachment file, string key)
    {
        var added = await addDraft.Run(lease.Caller, new DraftFiles([file.Content], file.Name, file.Sender), $"mail-{key}");
        return added.Refusal switch
        {
            null => (added.Value.IsNew, null),
            Invalid invalid => (false, invalid.Errors.First().Value[0]),
            TooLarge large => (false, large.Message),
            var passing => throw new MailboxException(passing.Message),
        };
    }
}

using System.Security.Cryptography;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Drafts;

/// <summary>What is kept of an upload besides its bytes.</summary>
[StoredName("DraftUpload")]
internal sealed record DraftUpload(string Hash, string? Name, string? Sender);

/// <param name="Files">One file, or the photographs of one document's pages in their order.</param>
/// <param name="Sender">The address from which it was mailed, by which its supplier can be found.</param>
internal sealed record DraftFiles(IReadOnlyList<byte[]> Files, string? Name = null, string? Sender = null);

/// <param name="IsNew">False if the file had been added before, and this is the draft that was made of it then.</param>
internal sealed record AddedDraft(DraftSummary Draft, bool IsNew);

/// <summary>Stores a file as a draft, which <see cref="ReadDrafts"/> then reads.</summary>
internal sealed class AddDraft(IDoor<IDraftBook> door) : IUseCase
{
    /// <summary>Of all the photographs of one document.</summary>
    public const int MaxBytesInAll = 50 * 1024 * 1024;

    public static TooLarge FileTooLarge { get; } =
        new($"The file is over {IPaperReader.MaxBytes >> 20} MB. Send a smaller copy.");

    public static TooLarge PagesTooLarge { get; } =
        new($"One document has at most {IPaperReader.MaxPages} pages, and {MaxBytesInAll >> 20} MB in all.");

    public async Task<Result<AddedDraft>> Run(Caller caller, DraftFiles given, string? key = null)
    {
        if ((caller.May(Permissions.InventoryWrite) ? ObjectionTo(given.Files) : new Forbidden()) is { } refusal)
        {
            return refusal;
        }

        var hash = Convert.ToHexString(SHA256.HashData([.. given.Files.SelectMany(file => SHA256.HashData(file))]));
        var upload =
            new DraftUpload(hash, Names.Storable(given.Name), Names.Storable(given.Sender, FieldErrors.EmailLength));
        return await door.Write(
            new WriteRequest(caller, upload, key),
            (book, by) => Decide(book, upload, given.Files, by),
            made => new AddedDraft(made.Earlier ?? DraftSummary.Of(made.Draft), IsNew: made.Earlier is null));
    }

    private static Refusal? ObjectionTo(IReadOnlyList<byte[]> files) =>
        files is [] || files.Any(file => file is []) ? new Invalid("file", "The file is empty.")
        : files.Any(file => file.Length > IPaperReader.MaxBytes) ? FileTooLarge
        : files.Count > IPaperReader.MaxPages || files.Sum(file => file.LongLength) > MaxBytesInAll ? PagesTooLarge
        : null;

    private static async Task<Result<(InvoiceDraft Draft, DraftSummary? Earlier)>> Decide(
        IDraftBook book, DraftUpload upload, IReadOnlyList<byte[]> files, Stamp by)
    {
        if (await book.WithHash(upload.Hash) is [var earlier, ..])
        {
            return (earlier, await book.Summarise(earlier));
        }

        if (await book.CountWaiting() >= InvoiceDraft.MaxWaiting)
        {
            return new Conflict(
                "too_many_drafts", $"{InvoiceDraft.MaxWaiting} drafts are waiting. Enter or delete some first.");
        }

        var draft = new InvoiceDraft(new Original(book.Merchant.Id, upload, files.Count, by));
        book.Add(draft);
        foreach (var (position, file) in files.Index())
        {
            book.Add(new OriginalFile(position, file) { Original = draft.Original });
        }

        return (draft, null);
    }
}

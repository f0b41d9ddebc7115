using System.Security.Cryptography;

namespace Foodi.Domain.Imports;

internal sealed record ImportRequest(ImportKind Kind, byte[] File, ImportOptions Options, bool DryRun = false);

/// <summary>Brings a file in, whole or not at all. A dry run does all the same work, and saves none of it.</summary>
internal sealed class ImportFile(IDoor<IImportBook> door, ISheetReader reader) : IUseCase
{
    // Sales that no shortage can refuse are more than a till may enter.
    public static Permissions Needs(ImportKind kind) =>
        Permissions.InventoryWrite | (kind == ImportKind.Sales ? Permissions.OrdersWrite : Permissions.None);

    /// <param name="progress">Hears how many percent are done, on the door's own time.</param>
    public async Task<Result<ImportReport>> Run(
        Caller caller,
        ImportRequest request,
        string? key = null,
        Action<int>? progress = null)
    {
        var (kind, file, options, dryRun) = request;
        if (!caller.May(Needs(kind)))
        {
            return new Forbidden();
        }

        // Before the door, so that no till waits for a file to be unpacked.
        var laidOut = options.Objection(kind) ?? await Task.Run(() => LayOut(request));
        if (laidOut.IsRefused)
        {
            return laidOut.Refusal;
        }

        Task<Result<ImportReport>> Work(IImportBook book, Stamp by) =>
            Decide(book, request, laidOut.Value, new Tally(progress ?? (_ => { })), by);
        var asked = new Imported(kind, Convert.ToHexString(SHA256.HashData(file)), options.Given);
        return dryRun
            ? await door.Rehearse(caller, Work)
            : await door.Write(new Errand(caller, asked, key), Work, report => report);
    }

    private static async Task<Result<ImportReport>> Decide(
        IImportBook book,
        ImportRequest request,
        Layout layout,
        Tally tally,
        Stamp by)
    {
        var table = new Table(layout, request.Options);
        var refusal = request.Kind switch
        {
            ImportKind.Ingredients => await new IngredientsImport(book, table, tally, by).Run(),
            ImportKind.Menu => await new MenuImport(book, table, tally).Run(),
            ImportKind.Count => await new CountImport(book, table, tally, by).Run(request.Options[ImportOptions.CountedAt]),
            _ => await new SalesImport(book, table, tally, by).Run(),
        };
        return refusal ?? (Result<ImportReport>)tally.Report(table, layout.Describe());
    }

    private Result<Layout> LayOut(ImportRequest request)
    {
        var (kind, file, options, _) = request;
        var sheet = file.Length > Sheet.MaxBytes
            ? Sheet.TooManyBytes
            : reader.Read(file, options, rows => Layout.FitOf(rows, kind, options));
        if (sheet.IsRefused || sheet.Value.Rows.Count == 0)
        {
            return sheet.Refusal ?? new FaultyFile("The file is empty.");
        }

        var layout = new Layout(sheet.Value, kind, options);
        return layout.Rows.Count > Sheet.MaxRows ? Sheet.TooManyRows
            : layout.Faults.Count > 0 ? new FaultyFile(layout.Faults, layout.Faults.Count, layout.Describe())
            : layout;
    }

    private sealed record Imported(ImportKind Kind, string FileHash, IReadOnlyDictionary<string, string> Options);
}

using Foodi.Domain.Orders;

namespace Foodi.Domain.Sales;

/// <summary>
/// Says which of two files stands, where one has an order as voided and the other as sold. A file does not say when it
/// was written, but one that has a later sale than all before it must be the newest.
/// </summary>
/// <param name="last">The time of the file's last row.</param>
/// <param name="lastImportedAt">Reads when the latest sale was that any file has brought.</param>
/// <param name="answer">Whether the user has said that this file stands. Null if they have said nothing.</param>
internal sealed class FileVoids(SaleTime last, Func<Task<DateTimeOffset?>> lastImportedAt, bool? answer)
{
    private DateTimeOffset? knownUntil;

    /// <summary>A date alone may be any time of its day.</summary>
    private TimeSpan Margin => last.IsDayOnly ? SaleIdentity.Noon : TimeSpan.Zero;

    /// <summary>Whether this file may void an order, or bring it back.</summary>
    /// <returns>Null if only the user can know.</returns>
    public bool? Overrules(Order known) =>
        known.VoidKnownUntil is not { } until || last.At - Margin >= until + SaleIdentity.Precision ? true : answer;

    /// <summary>For an order that this file has voided or brought back.</summary>
    public async Task Note(Order known)
    {
        var end = last.IsDayOnly ? last.At + Margin - SaleIdentity.Precision : last.At;
        knownUntil ??= new[] { end, await lastImportedAt() }.Max();
        known.NoteVoidKnownUntil(new[] { knownUntil, known.VoidKnownUntil }.Max());
    }
}

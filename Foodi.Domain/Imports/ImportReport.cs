using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports;

public enum Outcome
{
    Created,
    Updated,
    Unchanged,
}

/// <param name="Old">Null for a value that is added.</param>
/// <param name="New">Null for a value that is removed.</param>
public sealed record ValueChange(string Field, string? Old, string? New)
{
    public override string ToString() => $"{Field} {Old ?? "none"} → {New ?? "removed"}";
}

/// <summary>What becomes of one ingredient, dish or order.</summary>
/// <param name="Row">The first that names it.</param>
public sealed record RowOutcome(int Row, string Name, Outcome Outcome, string Detail)
{
    /// <summary>Each value that changes. An order has none, and says it all in its detail.</summary>
    public IReadOnlyList<ValueChange> Values { get; init; } = [];

    /// <summary>What a new thing changes of others, as a new offer does that becomes the preferred one.</summary>
    internal IEnumerable<ValueChange> ValuesBesideDetail() =>
        Values.Where(value => Outcome == Outcome.Created && value.Old is not null);
}

public enum LeftOutReason
{
    NoMatch,
    NoPrice,

    /// <summary>Its price is of a pack, whose size neither the row nor an offer gives.</summary>
    NoSize,
}

/// <summary>A row of a price list that changes nothing, under the name and the code that the supplier gives it.</summary>
public sealed record LeftOutRow(int Row, string? Name, string? Code, LeftOutReason Reason);

/// <summary>Something that was sold and matches no dish. Its sales are kept until it is matched.</summary>
public sealed record UnmatchedDish(string Name, int FirstRow, long Portions);

/// <summary>What an import did or, for a dry run, would do.</summary>
/// <param name="Outcomes">The first thousand of each sort, and all that change or remove a value.</param>
/// <param name="Shortages">What imported sales took more of than there was.</param>
public sealed record ImportReport(
    int Rows,
    int Created,
    int Updated,
    int Unchanged,
    IReadOnlyList<RowOutcome> Outcomes,
    IReadOnlyList<string> Notes,
    IReadOnlyList<Shortage> Shortages,
    IReadOnlyList<UnmatchedDish> Unmatched,
    FileLayout Layout,
    IReadOnlyList<LeftOutRow> LeftOut)
{
    /// <summary>With the first so many of each sort of row, which is short enough to be kept as an answer.</summary>
    internal ImportReport Abridged(int each) => this with
    {
        Outcomes = [.. Outcomes.GroupBy(row => row.Outcome).SelectMany(rows => rows.Take(each)).OrderBy(row => row.Row)],
        LeftOut = [.. LeftOut.Take(each)],
    };
}

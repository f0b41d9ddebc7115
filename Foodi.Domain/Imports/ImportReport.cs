using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports;

public enum Outcome
{
    Created,
    Updated,
    Unchanged,
}

/// <summary>What becomes of one ingredient, dish or order.</summary>
/// <param name="Row">The first that names it.</param>
public sealed record RowOutcome(int Row, string Name, Outcome Outcome, string Detail);

/// <summary>Something that was sold and matches no dish. Its sales are kept until it is matched.</summary>
public sealed record UnmatchedDish(string Name, int FirstRow, long Portions);

/// <summary>What an import did or, for a dry run, would do.</summary>
/// <param name="Outcomes">The first thousand of each sort.</param>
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
    FileLayout Layout);

namespace Foodi.Domain.Stock.Restating;

/// <summary>One fact, as a replay sees it.</summary>
/// <param name="Rank">Orders facts of the same moment by when they were entered.</param>
internal readonly record struct Fact(DateTimeOffset At, long Rank, Quantity Amount, FactTerms? Terms = null)
{
    /// <summary>The moment of opening stock, which comes before everything.</summary>
    public static readonly DateTimeOffset Beginning = DateTimeOffset.UnixEpoch;

    public static DateTimeOffset MomentOf(Movement fact) => fact.Kind == MovementKind.Opening ? Beginning : fact.Moment;

    public static DateTimeOffset MomentOf(MovementCause cause, DateTimeOffset now) =>
        cause.Kind == MovementKind.Opening ? Beginning : cause.HappenedAt ?? now;

    // Doubled, so that one which was entered between two movements has a rank between theirs.
    public static long RankOf(long sequence, FactTerms? terms) => (2 * terms?.EnteredAfter) + 1 ?? 2 * sequence;
}

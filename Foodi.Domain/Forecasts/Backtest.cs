namespace Foodi.Domain.Forecasts;

/// <summary>How the forecast would have done on days that have passed, beside "the same weekday last week".</summary>
/// <param name="Days">How many were compared.</param>
/// <param name="Error">The forecast's mean absolute error in a day.</param>
internal sealed record Backtest(int Days, Quantity Error, Quantity ErrorOfLastWeek)
{
    private const int Week = 7;
    private const int LeastHistoryDays = 28;

    /// <summary>Under 1, the forecast did better. Null if last week was never wrong.</summary>
    public decimal? Ratio => ErrorOfLastWeek > Quantity.Zero ? Error.AsPercentOf(ErrorOfLastWeek) / 100 : null;

    /// <summary>
    /// Forecasts each of the last weeks from the days before it alone. A day on which the ingredient was out says
    /// nothing of what guests wanted, so neither it nor the day a week later is compared.
    /// </summary>
    /// <param name="history">Whole days in a row, oldest first.</param>
    /// <returns>Null with too little history.</returns>
    public static Backtest? Of(IEnumerable<DayOfUse> history, int weeks)
    {
        var days = history.SkipWhile(day => day.Amount == 0).ToList();
        var errors = (
            from week in Enumerable.Range(1, weeks)
            let start = days.Count - (week * Week)
            where start >= LeastHistoryDays
            let pattern = UsePattern.From(days.Take(start))
            where pattern is not null
            from i in Enumerable.Range(start, Week)
            where !days[i].WasOut && !days[i - Week].WasOut
            select (
                Own: Math.Abs(days[i].Amount - pattern.UseOn(days[i].Day).Millionths),
                LastWeek: Math.Abs(days[i].Amount - days[i - Week].Amount))).ToList();
        return errors is []
            ? null
            : new Backtest(
                errors.Count,
                Quantity.Capped((decimal)errors.Average(error => error.Own)),
                Quantity.Capped((decimal)errors.Average(error => error.LastWeek)));
    }
}

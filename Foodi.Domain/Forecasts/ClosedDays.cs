namespace Foodi.Domain.Forecasts;

/// <summary>
/// Tells a restaurant's weekly day off, which a forecast repeats, from a holiday, which it leaves out.
/// </summary>
internal static class ClosedDays
{
    private const int HolidayLength = 7;

    /// <summary>Two would take Christmas and New Year for a new day off.</summary>
    private const int WeeksForNewDayOff = 3;

    /// <param name="days">In a row, oldest first.</param>
    public static List<DayOfUse> KeepUsual(List<DayOfUse> days) => days.Exists(day => day.WasClosed)
        ? [.. WithoutHolidays(days).GroupBy(day => day.Day.DayOfWeek).SelectMany(UsualOf).OrderBy(day => day.Day)]
        : days;

    private static IEnumerable<DayOfUse> WithoutHolidays(List<DayOfUse> days)
    {
        for (var start = 0; start < days.Count;)
        {
            var run = days.Skip(start).TakeWhile(day => day.WasClosed == days[start].WasClosed).ToList();
            start += run.Count;
            foreach (var day in run is [{ WasClosed: true }, ..] && run.Count >= HolidayLength ? [] : run)
            {
                yield return day;
            }
        }
    }

    // A weekday that is sometimes open and often closed keeps both kinds of day.
    private static IEnumerable<DayOfUse> UsualOf(IEnumerable<DayOfUse> ofOneWeekday)
    {
        var all = ofOneWeekday.ToList();
        var (closed, open) = (all.FindAll(day => day.WasClosed), all.FindAll(day => !day.WasClosed));
        var latest = all.TakeLast(WeeksForNewDayOff).Count(day => day.WasClosed);
        return latest == WeeksForNewDayOff ? closed
            : open.Count >= 2 * closed.Count || (latest == 0 && open.Count > 0) ? open
            : all;
    }
}

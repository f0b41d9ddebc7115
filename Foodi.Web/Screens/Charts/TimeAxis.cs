using System.Globalization;
using Foodi.Domain.Merchants;

namespace Foodi.Web.Screens.Charts;

internal static class TimeAxis
{
    private const int MaxTicks = 5;

    private static readonly int[] Minutes = [1, 5, 15, 30, 60, 180, 360, 720];

    public static double Of(DateTimeOffset moment) => moment.ToUnixTimeMilliseconds();

    /// <summary>Labelled at round times on the restaurant's clock.</summary>
    public static Axis Between(DateTimeOffset from, DateTimeOffset to, TradingCalendar calendar)
    {
        var rough = (to - from) / MaxTicks;
        var step = Array.Find(Minutes, minutes => minutes >= rough.TotalMinutes) is > 0 and var fitting
            ? TimeSpan.FromMinutes(fitting)
            : TimeSpan.FromDays(Math.Ceiling(rough.TotalDays));
        List<(double, string)> ticks = [];
        for (var clock = calendar.ClockAt(from).Date; clock <= calendar.ClockAt(to); clock += step)
        {
            if (clock >= calendar.ClockAt(from))
            {
                var format = clock.TimeOfDay == TimeSpan.Zero ? "d MMM" : "HH:mm";
                ticks.Add((Of(calendar.MomentOf(clock)), clock.ToString(format, CultureInfo.InvariantCulture)));
            }
        }

        return new Axis("", Of(from), Of(to), ticks);
    }
}

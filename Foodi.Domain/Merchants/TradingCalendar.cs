namespace Foodi.Domain.Merchants;

/// <summary>A restaurant's days: each starts at the same time on its clock, and lasts until the next one starts.</summary>
internal sealed class TradingCalendar(string timeZone, TimeOnly dayStartsAt = default)
{
    /// <summary>Every time zone's offset, and every start of a day, is a whole number of these.</summary>
    public static readonly TimeSpan Quarter = TimeSpan.FromMinutes(15);

    /// <summary>No day is longer, even one on which the clocks go back.</summary>
    public static readonly TimeSpan LongestDay = TimeSpan.FromHours(27);

    private readonly Dictionary<DateOnly, DateTimeOffset> starts = [];

    public TimeZoneInfo Zone { get; } = TimeZoneInfo.FindSystemTimeZoneById(timeZone);

    /// <summary>The start of the quarter of an hour that a moment is in. No quarter lies in two days.</summary>
    public static DateTimeOffset QuarterOf(DateTimeOffset moment) =>
        new(moment.UtcTicks - (moment.UtcTicks % Quarter.Ticks), TimeSpan.Zero);

    /// <summary>What the restaurant's clock showed.</summary>
    public DateTime ClockAt(DateTimeOffset moment) => TimeZoneInfo.ConvertTime(moment, Zone).DateTime;

    /// <summary>A time that the clocks skip is moved on to when they resume. One that comes twice is the first.</summary>
    public DateTimeOffset MomentOf(DateTime clock)
    {
        while (Zone.IsInvalidTime(clock))
        {
            clock += Quarter;
        }

        var offset = Zone.IsAmbiguousTime(clock) ? Zone.GetAmbiguousTimeOffsets(clock).Max() : Zone.GetUtcOffset(clock);
        return new DateTimeOffset(clock, offset).ToUniversalTime();
    }

    // When the clocks go back just after a day has started, they show the day before once more.
    public DateOnly DayOf(DateTimeOffset moment)
    {
        var day = DayOf(ClockAt(moment));
        return moment >= StartOf(day.AddDays(1)) ? day.AddDays(1) : day;
    }

    public DateOnly DayOf(DateTime clock) => DateOnly.FromDateTime(clock - dayStartsAt.ToTimeSpan());

    public DateTimeOffset StartOf(DateOnly day)
    {
        if (!starts.TryGetValue(day, out var start))
        {
            starts[day] = start = MomentOf(day.ToDateTime(dayStartsAt));
        }

        return start;
    }

    /// <summary>The first instant of some days, and the first one after them.</summary>
    public (DateTimeOffset Start, DateTimeOffset End) SpanOf(Days days) =>
        (StartOf(days.From), StartOf(days.To.AddDays(1)));

    /// <summary>How much of its day is still to come after a moment, from 0 to 1.</summary>
    public decimal ShareLeftAfter(DateTimeOffset moment)
    {
        var day = DayOf(moment);
        var (start, end) = SpanOf(new Days(day, day));
        return (decimal)(end - moment).Ticks / (end - start).Ticks;
    }
}

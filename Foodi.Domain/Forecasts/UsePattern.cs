namespace Foodi.Domain.Forecasts;

/// <summary>One of the merchant's days, for one ingredient.</summary>
/// <param name="WasOut">It ran out, so the day shows what there was to sell and not what guests wanted.</param>
internal readonly record struct DayOfUse(DateOnly Day, Quantity Used, bool WasOut);

/// <summary>How much of an ingredient each weekday tends to take.</summary>
internal sealed class UsePattern
{
    public const int HistoryDays = 28;
    public const int LeastDays = 7;
    public const int HorizonDays = 28;

    private readonly decimal[] byWeekday;

    private UsePattern(decimal[] byWeekday) => this.byWeekday = byWeekday;

    /// <param name="days">Whole days, oldest first.</param>
    /// <returns>Null with too little to go by.</returns>
    public static UsePattern? From(IEnumerable<DayOfUse> days)
    {
        // Days before it was first used say nothing. After that a day with no use counts: the restaurant is shut.
        var telling = days.SkipWhile(day => day.Used <= Quantity.Zero).Where(day => !day.WasOut).ToList();
        return telling.Count < LeastDays
            ? null
            : new UsePattern([.. Enum.GetValues<DayOfWeek>().Select(weekday =>
                Mean(telling.FindAll(day => day.Day.DayOfWeek == weekday) is [_, ..] same ? same : telling))]);

        static decimal Mean(List<DayOfUse> days) => days.Average(day => (decimal)day.Used.AtLeastZero().Millionths);
    }

    /// <returns>Null if it lasts beyond the horizon.</returns>
    public DateOnly? RunsOut(Quantity level, DateOnly today, decimal leftOfToday)
    {
        var left = (decimal)level.Millionths;
        for (var day = today; day < today.AddDays(HorizonDays); day = day.AddDays(1))
        {
            var stillToCome = day == today ? leftOfToday : 1;
            left -= byWeekday[(int)day.DayOfWeek] * stillToCome;
            if (left <= 0)
            {
                return day;
            }
        }

        return null;
    }
}

using System.Globalization;

namespace Foodi.Domain.Forecasts;

/// <param name="RunsOutOn">Null if it outlasts the forecast, or there is too little history to say.</param>
/// <param name="LeadDays">How long its supplier needs, if it has one.</param>
public sealed record Forecast(DateOnly Today, bool HasHistory, DateOnly? RunsOutOn, bool IsOut, int? LeadDays)
{
    /// <summary>An order placed any later than today would not come in time.</summary>
    internal bool IsPressing => IsOut || RunsOutOn?.DayNumber - Today.DayNumber <= (LeadDays ?? 0) + 1;

    /// <param name="leftOfToday">The share of today that is still to come.</param>
    internal static Forecast Of(
        UsePattern? pattern,
        Quantity level,
        DateOnly today,
        decimal leftOfToday,
        int? leadDays) => new(
        today,
        pattern is not null,
        pattern?.RunsOut(level, today, leftOfToday),
        level < Quantity.Trace,
        leadDays);

    /// <summary>"Runs out Friday; the supplier needs 2 days".</summary>
    internal string Describe()
    {
        var lasting = (RunsOutOn?.DayNumber - Today.DayNumber) switch
        {
            _ when IsOut => "Has run out",
            null => HasHistory ? "Lasts over four weeks" : "Too little history for a forecast",
            0 => "Runs out today",
            1 => "Runs out tomorrow",
            < 7 => $"Runs out {RunsOutOn!.Value.DayOfWeek}",
            _ => $"Runs out {RunsOutOn!.Value.ToString("d MMM", CultureInfo.InvariantCulture)}",
        };
        return LeadDays switch
        {
            null => lasting,
            0 => $"{lasting}; the supplier delivers the same day",
            _ => $"{lasting}; the supplier needs {LeadDays} {(LeadDays == 1 ? "day" : "days")}",
        };
    }
}

internal interface IForecaster
{
    /// <summary>For each ingredient that holds stock, by its id.</summary>
    Task<IReadOnlyDictionary<int, Forecast>> For(Caller caller);
}

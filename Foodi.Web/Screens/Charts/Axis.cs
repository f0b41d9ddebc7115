using System.Globalization;

namespace Foodi.Web.Screens.Charts;

/// <summary>One axis of a <see cref="Chart"/>: what it spans, and the values that are labelled.</summary>
public sealed class Axis
{
    private const int Intervals = 4;

    private readonly double min;
    private readonly double max;

    internal Axis(string title, double min, double max, IEnumerable<(double At, string Label)> ticks) =>
        (Title, this.min, this.max, Ticks) = (title, min, max, [.. ticks]);

    /// <summary>With its unit.</summary>
    internal string Title { get; }

    internal IReadOnlyList<(double At, string Label)> Ticks { get; }

    /// <summary>Spans some values, from one round number to another.</summary>
    /// <param name="leastStep">1 for what is counted.</param>
    internal static Axis Around(
        string title,
        IEnumerable<double> values,
        Func<double, string> label,
        double leastStep = 0)
    {
        var all = values.ToList();
        var (low, high) = (all.Min(), all.Max());
        var rough = Math.Max((high > low ? high - low : Math.Max(Math.Abs(high), 1)) / Intervals, leastStep);
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * Array.Find([1, 2, 5, 10], times => power * times >= rough);
        var first = Math.Floor(low / step);
        var count = (int)Math.Max(1, Math.Ceiling(high / step) - first);
        var ticks = Enumerable.Range(0, count + 1).Select(i => (first + i) * step).ToList();
        return new Axis(title, ticks[0], ticks[^1], ticks.Select(tick => (tick, label(tick))));
    }

    /// <summary>How far along a value is, from 0 to 100.</summary>
    internal string Along(double value) => Write(Share(value));

    /// <summary>The same from the far end, as a picture's vertical coordinates go.</summary>
    internal string Down(double value) => Write(100 - Share(value));

    private static string Write(double percent) => percent.ToString("0.##", CultureInfo.InvariantCulture);

    internal double Share(double value) => max > min ? Math.Clamp((value - min) / (max - min) * 100, 0, 100) : 50;
}

using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Foodi.Tests.Rig;

/// <summary>Waits for something to become true. The deadline only ends a hang; it measures nothing.</summary>
internal static class Eventually
{
    public static readonly TimeSpan Deadline =
        TimeSpan.FromSeconds(int.TryParse(SharedParts.Setting("FOODI_TEST_DEADLINE"), out var seconds) ? seconds : 120);

    public static async Task True(
        Func<Task<bool>> condition,
        [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        if (!await Within(Deadline, condition))
        {
            throw new TimeoutException($"This never came true: {what}");
        }
    }

    public static Task True(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        True(() => Task.FromResult(condition()), what);

    public static async Task<bool> Within(TimeSpan deadline, Func<Task<bool>> condition)
    {
        var started = Stopwatch.GetTimestamp();
        while (!await condition())
        {
            if (Stopwatch.GetElapsedTime(started) > deadline)
            {
                return false;
            }

            await Task.Delay(25);
        }

        return true;
    }
}

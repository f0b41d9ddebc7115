namespace Foodi.Data.Demo;

/// <summary>A clock that the demo sets.</summary>
internal sealed class DemoClock : TimeProvider
{
    private (TimeSpan Step, DateTimeOffset Until)? running;

    public DateTimeOffset Now { get; set; }

    public override DateTimeOffset GetUtcNow()
    {
        var read = Now;
        if (running is var (step, until))
        {
            Now = read + step < until ? read + step : until;
        }

        return read;
    }

    /// <summary>Does some work during which the clock moves on by a step each time that it is read.</summary>
    public async Task<T> Running<T>(TimeSpan step, DateTimeOffset until, Func<Task<T>> work)
    {
        running = (step, until);
        var result = await work();
        running = null;
        return result;
    }
}

namespace Foodi.Tests.Rig;

/// <summary>
/// The real clock, which a test can put forward. Timers stay real, so jobs and pages run as they do in use.
/// </summary>
internal sealed class ShiftedClock : TimeProvider
{
    private long shift;

    public void Advance(TimeSpan by) => Interlocked.Add(ref shift, by.Ticks);

    /// <summary>Does nothing if that moment has passed.</summary>
    public void AdvanceTo(DateTimeOffset moment) => Advance(TimeSpan.FromTicks(Math.Max(0, (moment - GetUtcNow()).Ticks)));

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddTicks(Interlocked.Read(ref shift));
}

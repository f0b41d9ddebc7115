using System.Threading.Channels;
using Foodi.Data.Door;
using Quartz;

namespace Foodi.Web.Jobs;

/// <param name="AlsoAfter">Picks out the commits after which the job should not wait for its interval.</param>
internal sealed record JobSchedule(JobKey Job, TimeSpan Every, Func<Commit, bool>? AlsoAfter);

/// <summary>
/// Runs a job at the start, at its interval, and soon after each commit that leaves it work. The interval is a timer's,
/// because a Quartz schedule goes by the clock, and would pause for as long as that is set back.
/// </summary>
internal sealed class JobTrigger(
    JobSchedule schedule,
    Commits commits,
    ISchedulerFactory schedulers,
    IHostApplicationLifetime lifetime,
    ILogger<JobTrigger> log)
    : RestartingService(log)
{
    private readonly Channel<bool> wanted =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        commits.Committed += commit =>
        {
            if (schedule.AlsoAfter?.Invoke(commit) == true)
            {
                wanted.Writer.TryWrite(true);
            }
        };
        return base.StartAsync(cancellationToken);
    }

    protected override async Task Run(CancellationToken stopping)
    {
        try
        {
            var scheduler = await schedulers.GetScheduler(stopping);
            await using var timer = new Timer(_ => wanted.Writer.TryWrite(true), null, TimeSpan.Zero, schedule.Every);
            await foreach (var _ in wanted.Reader.ReadAllAsync(stopping))
            {
                await scheduler.TriggerJob(schedule.Job, cancellationToken: stopping);
            }
        }
        catch (Exception) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            // The host stops the scheduler before it stops this.
            await Task.Delay(Timeout.Infinite, stopping);
        }
    }
}

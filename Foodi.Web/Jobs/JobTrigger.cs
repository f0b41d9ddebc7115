using System.Threading.Channels;
using Foodi.Data.Door;
using Quartz;

namespace Foodi.Web.Jobs;

/// <summary>
/// Runs a job soon after each commit that leaves it work. A trigger that is lost leaves it to its schedule.
/// </summary>
internal sealed class JobTrigger(JobKey job, Func<Commit, bool> leavesWork, Commits commits, ISchedulerFactory schedulers)
    : BackgroundService
{
    private readonly Channel<bool> wanted =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        commits.Committed += commit =>
        {
            if (leavesWork(commit))
            {
                wanted.Writer.TryWrite(true);
            }
        };
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var scheduler = await schedulers.GetScheduler(stoppingToken);
        await foreach (var _ in wanted.Reader.ReadAllAsync(stoppingToken))
        {
            await scheduler.TriggerJob(job, cancellationToken: stoppingToken);
        }
    }
}

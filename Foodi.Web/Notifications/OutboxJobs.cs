using System.Threading.Channels;
using Foodi.Data.Door;
using Quartz;

namespace Foodi.Web.Notifications;

/// <summary>
/// Runs straight after a commit that left mail to send, and as a sweep for retries that have come due and for
/// whatever a crashed sender had claimed.
/// </summary>
internal sealed class SendJob(OutboxSender sender) : IJob
{
    public static readonly JobKey Key = new("send");

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        await sender.SendDue();
}

/// <summary>
/// Triggers the send job for commits, off the door's own time. Losing a trigger only leaves it to the sweep.
/// </summary>
internal sealed class SendOnCommit(Commits commits, ISchedulerFactory schedulers) : BackgroundService
{
    private readonly Channel<Commit> wanted =
        Channel.CreateBounded<Commit>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        commits.Committed += commit => _ = commit.MailIsDue && wanted.Writer.TryWrite(commit);
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var scheduler = await schedulers.GetScheduler(stoppingToken);
        await foreach (var _ in wanted.Reader.ReadAllAsync(stoppingToken))
        {
            await scheduler.TriggerJob(SendJob.Key, cancellationToken: stoppingToken);
        }
    }
}

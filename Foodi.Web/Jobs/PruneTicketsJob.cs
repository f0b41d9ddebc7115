using Foodi.Data.Service;
using Quartz;

namespace Foodi.Web.Jobs;

[DisallowConcurrentExecution]
internal sealed class PruneTicketsJob(PruneTickets prune, IHostApplicationLifetime lifetime) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        await prune.Run(() => lifetime.ApplicationStopping.IsCancellationRequested);
}

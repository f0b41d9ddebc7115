using Foodi.Data.Activity;
using Quartz;

namespace Foodi.Web.Activity;

[DisallowConcurrentExecution]
internal sealed class PruneActivityJob(ActivityTrail trail) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        await trail.PruneFailedSignIns();
}

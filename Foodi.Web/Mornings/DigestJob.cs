using Foodi.Domain.Mornings;
using Quartz;

namespace Foodi.Web.Mornings;

[DisallowConcurrentExecution]
internal sealed class DigestJob(SendDigests digests) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        await digests.Run();
}

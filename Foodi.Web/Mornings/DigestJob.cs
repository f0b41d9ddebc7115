using Foodi.Domain.Mornings;
using Quartz;

namespace Foodi.Web.Mornings;

[DisallowConcurrentExecution]
internal sealed class DigestJob(SendDigests digests, DatabaseEngine engine) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await digests.Run();
        }
        catch (Exception trouble) when (engine.Diagnose(trouble) is not null)
        {
            // The digest stays owed until the database is back.
        }
    }
}

using Foodi.Domain.Tills;
using Quartz;

namespace Foodi.Web.Tills;

/// <summary>Its runs may overlap, so that one restaurant's long first poll keeps no other's waiting.</summary>
internal sealed class PollJob(PollTill poll, IHostApplicationLifetime lifetime) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await poll.AllDue(lifetime.ApplicationStopping);
        }
        catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            // The next poll goes on from the last page that was committed.
        }
    }
}

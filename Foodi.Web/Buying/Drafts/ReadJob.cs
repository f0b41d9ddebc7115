using Foodi.Domain.Drafts;
using Foodi.Web.Jobs;
using Quartz;

namespace Foodi.Web.Buying.Drafts;

[DisallowConcurrentExecution]
internal sealed class ReadJob(ReadDrafts read, IHostApplicationLifetime lifetime) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        await read.AllDue(lifetime.ApplicationStopping);
}

internal sealed partial class ReadingLog(ILogger<ReadJob> log) : IReadingLog
{
    public void Failed(OriginalAddress address, Exception fault) => LogFailure(address.Id, address.MerchantId, fault);

    [LoggerMessage(LogLevel.Warning, "Reading the invoice file {Id} of merchant {MerchantId} failed.")]
    private partial void LogFailure(int id, int merchantId, Exception fault);
}

internal static class DraftServices
{
    public static IServiceCollection AddDrafts(this IServiceCollection services) => services
        .AddSingleton<IReadingLog, ReadingLog>()
        .AddJob<ReadJob>(
            every: Original.LeaseLength / 4,
            alsoAfter: commit => commit.Entities.OfType<Original>().Any(original => original.DueAt <= commit.At));
}

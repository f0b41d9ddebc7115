using Quartz;

namespace Foodi.Web.Jobs;

/// <summary>
/// Logs a job that finds the database away as a warning, and not as a fault of the job. Its work stays in the tables
/// for its next run.
/// </summary>
internal sealed partial class OutageMiddleware(DatabaseEngine engine, ILogger<OutageMiddleware> log)
    : IJobExecutionMiddleware
{
    public async ValueTask Invoke(
        IJobExecutionContext context,
        JobExecutionDelegate next,
        CancellationToken cancellationToken = default)
    {
        try
        {
            await next(context, cancellationToken);
        }
        catch (Exception trouble) when (engine.Diagnose(trouble) is not null)
        {
            LogNoDatabase(context.JobDetail.Key.Name, trouble.GetBaseException().Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Job} cannot use the database, and waits for its next run. {Cause}")]
    private partial void LogNoDatabase(string job, string cause);
}

using Foodi.Data.Backups;
using Quartz;

namespace Foodi.Web.Backups;

[DisallowConcurrentExecution]
internal sealed partial class BackupJob(AutomaticBackups backups, ILogger<BackupJob> log) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        if (await backups.TakeIfDue() is { } cause)
        {
            LogFailure(cause);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The nightly backup failed. {Cause}")]
    private partial void LogFailure(string cause);
}

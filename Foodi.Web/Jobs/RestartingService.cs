namespace Foodi.Web.Jobs;

/// <summary>A background service that is started again after any failure, so that none ends it or the process.</summary>
internal abstract partial class RestartingService(ILogger log) : BackgroundService
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <summary>Returns only by throwing.</summary>
    protected abstract Task Run(CancellationToken stopping);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await Run(stoppingToken);
            }
            catch (Exception fault)
            {
                if (!stoppingToken.IsCancellationRequested)
                {
                    LogFailure(fault, GetType().Name);
                }

                await Task.Delay(Pause, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "{Service} failed, and starts again in a second.")]
    private partial void LogFailure(Exception fault, string service);
}

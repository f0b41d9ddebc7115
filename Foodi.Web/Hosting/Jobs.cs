using Foodi.Data.Door;
using Foodi.Web.Notifications;
using Quartz;

namespace Foodi.Web.Hosting;

/// <summary>Everything that runs by the clock. The schedule is in memory: the tables say what there is to do.</summary>
internal static class Jobs
{
    public static IServiceCollection AddJobs(this IServiceCollection services, FoodiSettings settings)
    {
        services.AddQuartz(quartz =>
        {
            quartz.AddJob<SendJob>(job => job.WithIdentity(SendJob.Key).StoreDurably());
            quartz.ScheduleJob<SendJob>(trigger => trigger.WithIdentity("sweep").WithSimpleSchedule(settings.Sweep));
            quartz.ScheduleJob<PruneJob>(trigger =>
                trigger.WithIdentity("prune").WithSimpleSchedule(TimeSpan.FromHours(1)));
            quartz.ScheduleJob<TrimJob>(trigger =>
                trigger.WithIdentity("trim").WithSimpleSchedule(TimeSpan.FromSeconds(15)));
        });
        services.AddQuartzHostedService(options => options.WaitForJobsToComplete = true);
        return services.AddHostedService<SendOnCommit>();
    }
}

[DisallowConcurrentExecution]
internal sealed class PruneJob(PruneKeptAnswers prune, IHostApplicationLifetime lifetime) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        await prune.Run(() => lifetime.ApplicationStopping.IsCancellationRequested);
}

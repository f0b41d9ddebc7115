using Foodi.Domain.Mailboxes;
using Foodi.Web.Jobs;
using Quartz;

namespace Foodi.Web.Mailboxes;

[DisallowConcurrentExecution]
internal sealed class MailboxJob(PollMailbox poll, IHostApplicationLifetime lifetime) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await poll.AllDue(lifetime.ApplicationStopping);
        }
        catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            // The next poll goes on from the last file that was noted.
        }
    }
}

internal sealed partial class MailboxLog(ILogger<MailboxJob> log) : IMailboxLog
{
    public void Failed(int merchantId, Exception fault) => LogFailure(merchantId, fault);

    [LoggerMessage(LogLevel.Error, "A poll of the mailbox of merchant {MerchantId} failed.")]
    private partial void LogFailure(int merchantId, Exception fault);
}

internal static class MailboxServices
{
    public static IServiceCollection AddMailboxes(this IServiceCollection services, TimeSpan pollEvery) => services
        .AddSingleton(new MailboxTiming(pollEvery))
        .AddSingleton(new ImapTimeouts(Answer: TimeSpan.FromSeconds(30), Download: TimeSpan.FromMinutes(2)))
        .AddSingleton<IMailboxClient, ImapMailboxes>()
        .AddSingleton<IMailboxLog, MailboxLog>()
        .AddJob<MailboxJob>(
            every: pollEvery / 4,
            alsoAfter: commit => commit.Entities.OfType<Mailbox>().Any(mailbox => mailbox.DueAt <= commit.At));
}

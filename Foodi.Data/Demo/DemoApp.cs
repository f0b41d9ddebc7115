using Foodi.Domain.Forecasts;
using Foodi.Domain.Notifications;
using Microsoft.Extensions.DependencyInjection;

namespace Foodi.Data.Demo;

/// <summary>The use cases that the demo is built through, and the clock and mail server that they see.</summary>
internal sealed class DemoApp(IServiceProvider services, DemoClock clock, DemoMailer mailer)
{
    public DemoClock Clock => clock;

    public T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    /// <summary>
    /// For the restaurants and their accounts, which the use cases make only with a password or an invitation.
    /// </summary>
    public async Task Insert(params object[] rows)
    {
        await using var db = Get<Database>().Open();
        db.AddRange(rows);
        await db.SaveChangesAsync();
    }

    /// <summary>Leaves no mail due, because starting the demo must send none.</summary>
    public async Task SendMail(SendOutcome outcome)
    {
        mailer.Outcome = outcome;
        foreach (var due in await Get<IOutboxIndex>().Due(Channel.Email, atMost: 100))
        {
            await Get<SendNotification>().Run(due, mailer.Send, new Dictionary<int, Forecast>()).Must();
        }
    }
}

/// <summary>Answers as a mail server would, and sends nothing.</summary>
internal sealed class DemoMailer : IMailer
{
    public SendOutcome Outcome { get; set; }

    public string? Obstacle => null;

    public Task<SendReport> Send(NotificationSummary notification, IReadOnlyList<string> recipients, TimeSpan limit) =>
        SendTest("", recipients);

    public Task<SendReport> SendTest(string merchantName, IReadOnlyList<string> recipients) =>
        Task.FromResult(Outcome == SendOutcome.Accepted
            ? new SendReport(Outcome, "Demo history: 250 OK", recipients)
            : new SendReport(Outcome, "Demo history: 550 Mailbox unavailable", []));
}

internal static class DemoResults
{
    /// <exception cref="InvalidOperationException">The use case refused.</exception>
    public static async Task<T> Must<T>(this Task<Result<T>> result) => (await result).Value;
}

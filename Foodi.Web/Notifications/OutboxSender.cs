using System.Collections.Concurrent;
using Foodi.Data.Door;
using Foodi.Domain.Forecasts;
using Foodi.Domain.Notifications;

namespace Foodi.Web.Notifications;

/// <summary>Sends what is due, several at a time, so that one mail that hangs holds up no other.</summary>
internal sealed partial class OutboxSender(
    IOutboxIndex outbox,
    SendNotification send,
    IMailer mailer,
    IForecaster forecaster,
    DatabaseEngine engine,
    IHostApplicationLifetime lifetime,
    ILogger<OutboxSender> log) : IDisposable
{
    private const int AtOnce = 8;
    private const int Batch = 500;

    private readonly SemaphoreSlim connections = new(AtOnce);

    // Only spares work: it is the lease that keeps two senders off one notification.
    private readonly ConcurrentDictionary<long, bool> inHand = [];

    public async Task SendDue()
    {
        if (mailer.Obstacle is not null)
        {
            return;
        }

        try
        {
            IReadOnlyList<NotificationAddress> due;
            bool[] tried;
            do
            {
                due = await outbox.Due(Batch);
                tried = await Task.WhenAll(due.Where(address => inHand.TryAdd(address.Id, true)).Select(Send));
            }
            while (tried.Contains(true));
        }
        catch (Exception trouble) when (engine.Diagnose(trouble) is not null)
        {
            LogNoDatabase(trouble.GetBaseException().Message);
        }
    }

    public void Dispose() => connections.Dispose();

    private async Task<bool> Send(NotificationAddress address)
    {
        await connections.WaitAsync();
        using var trace = DoorMeter.Traces.StartActivity("send mail")?.SetTag("foodi.notification", address.Id);
        try
        {
            if (lifetime.ApplicationStopping.IsCancellationRequested
                || await send.Run(address, await Forecasts(address)) is not { IsRefused: false, Value: { } report })
            {
                return false;
            }

            LogAttempt(
                report.Outcome == SendOutcome.Accepted ? LogLevel.Information : LogLevel.Warning,
                address.Id,
                report.Outcome,
                report.Reply);
            return true;
        }
        finally
        {
            inHand.TryRemove(address.Id, out _);
            connections.Release();
        }
    }

    // Here and not in the order's transaction, so that no order waits for a forecast. Nor does a mail depend on one.
    private async Task<IReadOnlyDictionary<int, Forecast>> Forecasts(NotificationAddress address)
    {
        try
        {
            return await forecaster.For(Caller.Foodi(address.MerchantId));
        }
        catch (Exception fault)
        {
            LogNoForecast(address.Id, fault.GetBaseException().Message);
            return new Dictionary<int, Forecast>();
        }
    }

    [LoggerMessage(LogLevel.Warning, "Notification {Id} goes without a forecast. {Cause}")]
    private partial void LogNoForecast(long id, string cause);

    [LoggerMessage("Notification {Id}: {Outcome}. {Reply}")]
    private partial void LogAttempt(LogLevel level, long id, SendOutcome outcome, string reply);

    [LoggerMessage(LogLevel.Warning, "The outbox cannot be read, and waits for the next sweep. {Cause}")]
    private partial void LogNoDatabase(string cause);
}

using System.Collections.Concurrent;
using Foodi.Data.Door;
using Foodi.Domain.Forecasts;
using Foodi.Domain.Notifications;

namespace Foodi.Web.Notifications;

/// <summary>
/// Sends what is due, several at a time, so that one that hangs holds up no other. Each restaurant's webhooks have
/// connections of their own, so that a dead one delays neither mail nor another restaurant.
/// </summary>
internal sealed partial class OutboxSender(
    IOutboxIndex outbox,
    SendNotification send,
    IMailer mailer,
    IWebhookPoster poster,
    IForecaster forecaster,
    DatabaseEngine engine,
    IHostApplicationLifetime lifetime,
    ILogger<OutboxSender> log)
{
    private const int AtOnce = 8;
    private const int Batch = 500;

    private readonly ConcurrentDictionary<(Channel, int? MerchantId), SemaphoreSlim> pools = [];

    // Only spares work: it is the lease that keeps two senders off one notification.
    private readonly ConcurrentDictionary<long, bool> inHand = [];

    public async Task SendDue(Channel channel = Channel.Email)
    {
        try
        {
            if (channel == Channel.Email)
            {
                await mailer.Refresh();
                if (mailer.Obstacle is not null)
                {
                    return;
                }
            }

            IReadOnlyList<NotificationAddress> due;
            bool[] tried;
            do
            {
                due = await outbox.Due(channel, Batch);
                tried = await Task.WhenAll(
                    due.Where(address => inHand.TryAdd(address.Id, true)).Select(address => Send(channel, address)));
            }
            while (tried.Contains(true));
        }
        catch (Exception trouble) when (engine.Diagnose(trouble) is not null)
        {
            LogNoDatabase(trouble.GetBaseException().Message);
        }
    }

    private async Task<bool> Send(Channel channel, NotificationAddress address)
    {
        var connections =
            pools.GetOrAdd((channel, channel == Channel.Email ? null : address.MerchantId), _ => new(AtOnce));
        Deliver deliver = channel == Channel.Email ? mailer.Send : (alert, _, limit) => poster.Post(alert, limit);
        await connections.WaitAsync();
        using var trace = DoorMeter.Traces.StartActivity(channel == Channel.Email ? "send mail" : "post webhook");
        trace?.SetTag("foodi.notification", address.Id);
        try
        {
            if (lifetime.ApplicationStopping.IsCancellationRequested)
            {
                return false;
            }

            var attempt = await send.Run(address, deliver, await Forecasts(address));
            if (attempt is not { IsRefused: false, Value: { } report })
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

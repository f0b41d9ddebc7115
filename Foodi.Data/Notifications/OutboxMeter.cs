using System.Diagnostics.Metrics;
using Foodi.Data.Door;
using Foodi.Domain.Notifications;

namespace Foodi.Data.Notifications;

/// <summary>Reads the age of the oldest unsent mail whenever metrics are collected.</summary>
internal sealed class OutboxMeter
{
    public OutboxMeter(IMeterFactory meters, Database database, DatabaseEngine engine, TimeProvider clock)
    {
        meters.Create(DoorMeter.Name)
            .CreateObservableGauge(
                "foodi.outbox.oldest_unsent_age",
                Age,
                "s",
                "How long the oldest unsent mail has been owed.");

        IEnumerable<Measurement<double>> Age()
        {
            try
            {
                using var db = database.Open();
                var oldest = db.Set<Notification>().Unsent().Min(notification => (DateTimeOffset?)notification.OwedSince);
                return [new((clock.GetUtcNow() - oldest)?.TotalSeconds ?? 0)];
            }
            catch (Exception trouble) when (engine.Diagnose(trouble) is not null)
            {
                // A gap is truer than a zero.
                return [];
            }
        }
    }
}

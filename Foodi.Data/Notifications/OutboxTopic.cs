using Foodi.Data.Door;
using Foodi.Domain.Notifications;

namespace Foodi.Data.Notifications;

internal sealed record OutboxTopic() : LiveTopic("OutboxRevision")
{
    public static bool LeavesMailDue(Commit commit) =>
        commit.Entities.OfType<Notification>().Any(notification => notification.DueAt <= commit.At);

    protected override bool Covers(object entity) => entity is Notification or Alert or Attempt;
}

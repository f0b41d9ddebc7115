using Foodi.Data.Door;
using Foodi.Domain.Notifications;

namespace Foodi.Data.Notifications;

internal sealed record OutboxTopic() : LiveTopic("OutboxRevision")
{
    public static bool LeavesDue(Commit commit, Channel channel) => commit.Entities.OfType<Notification>()
        .Any(notification => notification.DueAt <= commit.At && notification.Channel == channel);

    protected override bool Covers(object entity) => entity is Notification or Alert or Attempt;
}

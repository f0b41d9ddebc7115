using Foodi.Domain.Notifications;

namespace Foodi.Data.Notifications;

internal static class NotificationFilters
{
    extension(IQueryable<Notification> notifications)
    {
        /// <param name="merchantId">Null for every merchant's.</param>
        public IQueryable<Notification> Of(int? merchantId) =>
            merchantId is null ? notifications : notifications.Where(n => n.MerchantId == merchantId);

        public IQueryable<Notification> Unsent() => notifications.Where(n =>
            n.Status == NotificationStatus.Pending
                || n.Status == NotificationStatus.Sending
                || n.Status == NotificationStatus.Failed);

        public IQueryable<Notification> Waiting(DateTimeOffset now)
        {
            var longAgo = now - Notification.StuckAfter;
            return notifications.Unsent().Where(n => n.Status != NotificationStatus.Failed && n.OwedSince > longAgo);
        }

        public IQueryable<Notification> Stuck(DateTimeOffset now)
        {
            var longAgo = now - Notification.StuckAfter;
            return notifications.Unsent().Where(n => n.Status == NotificationStatus.Failed || n.OwedSince <= longAgo);
        }
    }
}

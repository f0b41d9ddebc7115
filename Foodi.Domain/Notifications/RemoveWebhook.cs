namespace Foodi.Domain.Notifications;

/// <summary>Deletes a webhook with its secret, and withdraws what has not reached it.</summary>
internal sealed class RemoveWebhook(IDoor<INotificationBook> door) : IUseCase
{
    public async Task<Result<WebhookSummary>> Run(Caller caller, int id) =>
        caller.May(Permissions.NotificationsWrite)
            ? await door.Write(new WriteRequest(caller, id), (book, _) => Decide(book, id), removed => removed)
            : new Forbidden();

    private static async Task<Result<WebhookSummary>> Decide(INotificationBook book, int id)
    {
        if (await book.FindWebhook(id) is not { } webhook)
        {
            return new NotFound("webhook");
        }

        foreach (var notification in await book.UnsentTo(webhook))
        {
            notification.Withdraw();
        }

        book.Remove(webhook);
        return WebhookSummary.Of(webhook);
    }
}

namespace Foodi.Domain.Notifications;

internal sealed class ResendStuck(IOutboxIndex outbox, ResendNotification resend) : IUseCase
{
    /// <returns>How many were queued again.</returns>
    public async Task<Result<int>> Run(Caller caller)
    {
        if (!caller.MayOversee(Permissions.NotificationsWrite))
        {
            return new Forbidden();
        }

        var queued = 0;
        foreach (var stuck in await outbox.Stuck(caller.MerchantOverseenFor(Permissions.NotificationsWrite)))
        {
            var result = await resend.Run(caller, new Resend(stuck.Id, EvenIfSent: false));
            if (result.Refusal is Unavailable trouble)
            {
                return trouble;
            }

            queued += result.IsRefused ? 0 : 1;
        }

        return queued;
    }
}

namespace Foodi.Domain.Notifications;

internal sealed class ResendStuck(IOutboxIndex outbox, ResendNotification resend) : IUseCase
{
    /// <returns>The ids of those that were queued again.</returns>
    public async Task<Result<List<long>>> Run(Caller caller)
    {
        if (!caller.MayOversee(Permissions.NotificationsWrite))
        {
            return new Forbidden();
        }

        List<long> queued = [];
        foreach (var stuck in await outbox.Stuck(caller.MerchantOverseenFor(Permissions.NotificationsWrite)))
        {
            var result = await resend.Run(caller, new Resend(stuck.Id, EvenIfSent: false));
            if (result.Refusal is Unavailable trouble)
            {
                return trouble;
            }

            queued.AddRange(result.IsRefused ? [] : [stuck.Id]);
        }

        return queued;
    }
}

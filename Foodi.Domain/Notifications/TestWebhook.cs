using Foodi.Domain.Merchants;

namespace Foodi.Domain.Notifications;

/// <summary>Posts to a webhook at once, past the outbox, to show whether it works.</summary>
internal sealed class TestWebhook(IOutboxIndex outbox, IMerchantDirectory merchants, IWebhookPoster poster) : IUseCase
{
    public async Task<Result<SendReport>> Run(Caller caller, int id) =>
        !caller.May(Permissions.NotificationsWrite) ? new Forbidden()
        : await outbox.FindWebhook(caller.OwnMerchantId, id) is not { } webhook ? new NotFound("webhook")
        : await poster.PostTest(webhook, (await merchants.Own(caller)).Name);
}

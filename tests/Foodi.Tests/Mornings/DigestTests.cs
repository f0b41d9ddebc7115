using Foodi.Domain.Mornings;

namespace Foodi.Tests.Mornings;

public sealed class DigestTests
{
    [Theory, EveryDatabase]
    public async Task One_digest_goes_out_for_each_of_the_restaurants_days_whoever_tries(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        await kitchen.SetDay("04:00", "Asia/Tokyo");
        var nineInTheEvening = kitchen.NextNoon();
        await kitchen.Sell(kitchen.Burger, 10);
        kitchen.Clock.AdvanceTo(nineInTheEvening.AddHours(9.5));
        await kitchen.Get<SetDigest>().Run(kitchen.Manager, new TimeOnly(7, 0));
        Assert.Empty(await Digests());

        kitchen.Clock.Advance(TimeSpan.FromHours(1));
        var digest = Assert.Single(await Digests());
        await kitchen.Restart();
        kitchen.Clock.Advance(TimeSpan.FromHours(20));
        Assert.Single(await Digests());
        kitchen.Clock.Advance(TimeSpan.FromHours(4));
        Assert.Equal(2, (await Digests()).Count);
        await kitchen.Get<SetDigest>().Run(kitchen.Manager, at: null);
        kitchen.Clock.Advance(TimeSpan.FromDays(1));
        Assert.Equal(2, (await Digests()).Count);

        Assert.Equal($"Burger Bar on {nineInTheEvening.AddDays(1):dddd d MMMM}", digest.Message.Subject);
        Assert.Contains(
            "Yesterday: 95.00 USD\nFood cost 21.10 USD, which is 22.2% of sales.",
            digest.Text.ReplaceLineEndings("\n"));
        Assert.Contains($"{kitchen.Address}/buying", digest.Message.HtmlBody);

        // Each run reads and then writes, as that of another node would.
        async Task<IReadOnlyList<ReceivedMail>> Digests()
        {
            await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(kitchen.Get<SendDigests>().Run)));
            return await kitchen.DeliveredMail();
        }
    }
}

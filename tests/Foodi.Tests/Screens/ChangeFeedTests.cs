using Foodi.Data.Door;
using Foodi.Data.Merchants;
using Foodi.Data.Notifications;
using Foodi.Web.Screens.Live;

namespace Foodi.Tests.Screens;

public sealed class ChangeFeedTests
{
    [Fact]
    public async Task Two_reads_of_one_type_are_kept_apart_and_each_is_made_once()
    {
        var (cache, starters, mains) =
            (new TopicCache(quarter: default), new SharedRead<string>(), new SharedRead<string>());

        string[] read =
        [
            await cache.GetOrRead(starters, () => Task.FromResult("Soup")),
            await cache.GetOrRead(mains, () => Task.FromResult("Steak")),
            await cache.GetOrRead(starters, () => Task.FromResult("Salad")),
        ];

        Assert.Equal(["Soup", "Steak", "Soup"], read);
    }

    [Theory, EveryDatabase]
    public async Task A_commit_advances_only_the_topics_that_it_touched_and_each_once(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
        var before = await Revisions();

        await kitchen.Sell(kitchen.Burger, 1);
        Assert.Equal((before.General + 1, before.Outbox), await Revisions());

        await kitchen.Sell(kitchen.Burger, 24);
        Assert.Equal((before.General + 2, before.Outbox + 1), await Revisions());

        async Task<(long General, long Outbox)> Revisions()
        {
            var all = await kitchen.Get<RevisionQueries>().All();
            return (all.Single(r => r.Topic is GeneralTopic).Number, all.Single(r => r.Topic is OutboxTopic).Number);
        }
    }
}

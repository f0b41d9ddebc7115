using Foodi.Data.Door;
using Foodi.Domain.Merchants;

namespace Foodi.Data.Merchants;

/// <summary>How often one topic of a merchant's has changed, through any node.</summary>
internal sealed record Revision(int MerchantId, LiveTopic Topic, long Number);

internal sealed class RevisionQueries(Database database) : IQuery
{
    public Task<List<Revision>> All() => database.Read(async db =>
    {
        var counters = await LiveTopic.All
            .Select((topic, index) => db.Set<Merchant>().Select(merchant =>
                new { merchant.Id, Topic = index, Number = EF.Property<long>(merchant, topic.Column) }))
            .Aggregate(Queryable.Concat)
            .ToListAsync();
        return counters.ConvertAll(counter => new Revision(counter.Id, LiveTopic.All[counter.Topic], counter.Number));
    });
}

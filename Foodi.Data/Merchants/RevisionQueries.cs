namespace Foodi.Data.Merchants;

/// <summary>How often a merchant's stock and outbox have changed, through any node.</summary>
internal sealed record Revision(int MerchantId, long Stock, long Outbox);

internal sealed class RevisionQueries(Database database) : IQuery
{
    public Task<List<Revision>> All() => database.Read(db => db.Merchants
        .Select(merchant => new Revision(
            merchant.Id,
            EF.Property<long>(merchant, MerchantMapping.StockRevision),
            EF.Property<long>(merchant, MerchantMapping.OutboxRevision)))
        .ToListAsync());
}

using Foodi.Domain.Drivers;
using Foodi.Domain.Merchants;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Access;

internal sealed class TokenStore(Database database) : ITokenStore
{
    public Task<bool> MerchantExists(int merchantId) =>
        database.Read(db => db.Set<Merchant>().AnyAsync(merchant => merchant.Id == merchantId));

    public Task<ApiToken?> Find(int id) =>
        database.Read(db => db.Set<ApiToken>().SingleOrDefaultAsync(token => token.Id == id));

    // Version 0.1.0 kept only the maker's name. Only an admin can have made a token outside their own restaurant.
    public Task<List<ApiToken>> MadeBy(Account user) => database.Read(db => db.Set<ApiToken>()
        .Where(token => token.RevokedAt == null && token.DriverId == null)
        .Where(token => token.CreatedByUserId == user.Id
            || (token.CreatedByUserId == null
                && token.CreatedBy == user.Name
                && (token.MerchantId == user.MerchantId || (token.MerchantId == null && user.Role == Role.Admin))))
        .OrderBy(token => token.Id)
        .ToListAsync());

    public async Task Add(ApiToken token)
    {
        await using var db = database.Open();
        db.Author = new Stamp(token.CreatedBy, token.CreatedAt);
        db.Add(token);
        await db.SaveChangesAsync();
    }

    public async Task Revoke(int id, Stamp by)
    {
        await using var db = database.Open();
        db.Author = by;
        (await db.Set<ApiToken>().SingleAsync(token => token.Id == id)).Revoke(by.At);
        await db.SaveChangesAsync();
    }
}

internal sealed class TokenMapping : IEntityTypeConfiguration<ApiToken>
{
    public void Configure(EntityTypeBuilder<ApiToken> token)
    {
        token.ToTable("ApiTokens");
        token.References<Merchant>(nameof(ApiToken.MerchantId));
        token.References<Driver>(nameof(ApiToken.DriverId));
        token.PrimitiveCollection(t => t.Scopes);
        token.HasIndex(t => t.Hash).IsUnique();
    }
}

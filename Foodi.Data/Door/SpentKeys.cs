namespace Foodi.Data.Door;

internal sealed class SpentKeys(Database database) : IQuery
{
    /// <summary>Whether a write under this idempotency key of the caller's has committed.</summary>
    public Task<bool> Has(Caller caller, string key)
    {
        var stored = KeptAnswer.KeyOf(caller, key);
        return database.Read(db => db.Set<KeptAnswer>().AnyAsync(answer => answer.Key == stored));
    }
}

namespace Foodi.Domain.Door;

/// <summary>
/// The name under which a request is hashed into its idempotency fingerprint. Fingerprints are stored, so the name
/// must stay as it is when the class is renamed. A request that never comes with a key needs none.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class StoredNameAttribute(string name) : Attribute
{
    public string Name => name;
}

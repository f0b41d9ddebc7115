namespace Foodi.Domain.Access;

/// <summary>Whoever is asking: a signed-in person, an API token, or Foodi itself.</summary>
/// <param name="MerchantId">None for the admin's token, which belongs to no restaurant.</param>
internal sealed record Caller(string Name, int? MerchantId, Permissions Permissions, int? UserId = null)
{
    public bool IsAdmin => Permissions.HasFlag(Permissions.Administer);

    public int OwnMerchantId => MerchantId ?? throw new UnauthorizedAccessException($"{Name} has no restaurant.");

    /// <summary>A background job, or the operator at the command line.</summary>
    public static Caller Foodi(int? merchantId = null) => new("Foodi", merchantId, Role.Admin.Grants());

    /// <summary>May do this at its own restaurant.</summary>
    public bool May(Permissions needed) => MerchantId is not null && Permissions.HasFlag(needed);

    /// <summary>May do this at its own restaurant or, as the admin, at any.</summary>
    public bool MayOversee(Permissions needed) => IsAdmin ? Permissions.HasFlag(needed) : May(needed);

    /// <summary>
    /// The restaurant that a read is scoped to. Pages and routes turn others away first, so this throws.
    /// </summary>
    public int MerchantFor(Permissions needed) => May(needed) ? OwnMerchantId : throw Lacks(needed);

    /// <summary>Like <see cref="MerchantFor"/>, but none for the admin, who sees every restaurant.</summary>
    public int? MerchantOverseenFor(Permissions needed) =>
        !MayOversee(needed) ? throw Lacks(needed) : IsAdmin ? null : MerchantId;

    /// <summary>For the lists that kitchen work needs, which staff see without their money.</summary>
    public int MerchantForKitchen() =>
        MerchantFor(May(Permissions.KitchenWork) ? Permissions.KitchenWork : Permissions.InventoryRead);

    private UnauthorizedAccessException Lacks(Permissions needed) => new($"{Name} lacks {needed}.");
}

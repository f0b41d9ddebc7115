namespace Foodi.Domain.Drivers;

/// <summary>The pool of drivers, which belongs to no merchant.</summary>
internal interface IDriverBook
{
    Task<Driver?> Find(int id);

    Task<Whereabouts> WhereIs(Driver driver);

    /// <summary>Those who have this licence or this plate.</summary>
    Task<List<Driver>> Holders(string licenseKey, string plateKey);

    /// <summary>Of those who are online and have been seen lately.</summary>
    /// <param name="place">If null, whoever has been free the longest.</param>
    Task<Driver?> NearestTo(Position? place, DateTimeOffset now);

    /// <summary>Gives the driver an id.</summary>
    Task Add(Driver driver);

    void Add(ApiToken token);
}

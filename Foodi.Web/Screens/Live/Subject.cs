namespace Foodi.Web.Screens.Live;

/// <summary>Nothing in Foodi uses this. It stays because 0.1.0 made it public.</summary>
[Obsolete("Pages watch a LiveSubject.")]
public enum Subject
{
    Stock,
    Outbox,
    Merchants,
    Drivers,
}

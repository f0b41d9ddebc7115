namespace Foodi.Web.Screens.Live;

/// <summary>Whether any part of this page is waiting for the database to come back.</summary>
internal sealed class Staleness
{
    private readonly HashSet<object> waiting = [];

    public event Action? Changed;

    public bool IsStale => waiting.Count > 0;

    public void Set(object part, bool isStale)
    {
        if (isStale ? waiting.Add(part) : waiting.Remove(part))
        {
            Changed?.Invoke();
        }
    }
}

namespace Foodi.Domain.Merchants;

/// <summary>One restaurant. Everything else belongs to exactly one.</summary>
internal sealed class Merchant
{
    public const int MaxAlertRecipients = 10;

    public Merchant(string name, string contactEmail, Currency currency, string timeZone)
    {
        Name = name;
        ContactEmail = contactEmail;
        Currency = currency;
        TimeZone = timeZone;
        AlertRecipients = [contactEmail];
    }

    public int Id { get; private set; }

    public string Name { get; private set; }

    public string ContactEmail { get; private set; }

    /// <summary>Never changes, because every stored price is in it.</summary>
    public Currency Currency { get; private set; }

    /// <summary>An IANA name. The restaurant's days begin and end in this zone.</summary>
    public string TimeZone { get; private set; }

    public IReadOnlyList<string> AlertRecipients { get; private set; }

    /// <summary>Orders are numbered from one without gaps, so this is also how many there are.</summary>
    public long LastOrderNumber { get; private set; }

    /// <summary>Counts edits, so that a stale form cannot overwrite a newer one.</summary>
    public int Version { get; private set; } = 1;

    /// <summary>
    /// Counts the imports that have added to days gone by, so that what was worked out from those is dropped.
    /// </summary>
    public int PastVersion { get; private set; }

    public long NextOrderNumber() => ++LastOrderNumber;

    /// <returns>The first of so many numbers.</returns>
    public long NumberImportedOrders(int count)
    {
        PastVersion++;
        LastOrderNumber += count;
        return LastOrderNumber - count + 1;
    }

    public void Edit(string name, string contactEmail, string timeZone, IEnumerable<string> alertRecipients)
    {
        Name = name;
        ContactEmail = contactEmail;
        TimeZone = timeZone;
        AlertRecipients = alertRecipients.Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        Version++;
    }
}

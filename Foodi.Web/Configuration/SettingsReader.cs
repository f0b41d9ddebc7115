using System.Globalization;
using System.Net;

namespace Foodi.Web.Configuration;

/// <summary>Reads settings, and stops the program at the first that is wrong with a line that names it.</summary>
internal sealed class SettingsReader(IConfigurationSection section)
{
    private readonly HashSet<string> known = new(StringComparer.OrdinalIgnoreCase);

    public string? Text(string key)
    {
        known.Add(key);
        return string.IsNullOrWhiteSpace(section[key]) ? null : section[key];
    }

    public bool Switch(string key) =>
        Text(key) is { } text && (bool.TryParse(text, out var on) ? on : throw Wrong(key, "true or false"));

    public int Number(string key, int whenMissing, int min, int max) =>
        Text(key) is not { } text ? whenMissing
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= min && number <= max ? number
        : throw Wrong(key, max == int.MaxValue ? $"a whole number, {min} or more" : $"a whole number from {min} to {max}");

    public T Choice<T>(string key, T whenMissing)
        where T : struct, Enum =>
        Text(key) is not { } text ? whenMissing
        : Enum.GetNames<T>().Contains(text, StringComparer.OrdinalIgnoreCase) ? Enum.Parse<T>(text, ignoreCase: true)
        : throw Wrong(key, $"one of {string.Join(", ", Enum.GetNames<T>())}");

    public Uri? WebAddress(string key) =>
        Text(key) is not { } text ? null
        : Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out var url)
            && url is { Scheme: "http" or "https", PathAndQuery: "/" } ? url
        : throw Wrong(key, "an address that starts with http:// or https:// and has no path");

    public IReadOnlyList<IPNetwork> Networks(string key) =>
    [
        .. from text in (Text(key) ?? "").Split(
            ',',
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
           select IPNetwork.TryParse(text, out var network) ? network
               : IPAddress.TryParse(text, out var one) ? new IPNetwork(one, one.GetAddressBytes().Length * 8)
               : throw Wrong(key, "addresses or networks with commas between, such as 127.0.0.1,10.0.0.0/24"),
    ];

    /// <summary>A mistyped key would otherwise leave its setting at the default without a word.</summary>
    public void RefuseUnknownKeys()
    {
        foreach (var (key, value) in section.AsEnumerable(makePathsRelative: true))
        {
            if (value is not null && !known.Contains(key))
            {
                throw new CannotRunException(
                    $"{section.Path}:{key} is not a setting. There are: {string.Join(", ", known)}.");
            }
        }
    }

    private CannotRunException Wrong(string key, string expected) =>
        new($"{section.Path}:{key} must be {expected}, not '{section[key]}'.");
}

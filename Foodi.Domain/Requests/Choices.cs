using System.Text.Json;

namespace Foodi.Domain.Requests;

/// <summary>An enum's values as requests spell them: in snake_case, and never by number.</summary>
internal static class Choices
{
    public static string Spell<T>(T value)
        where T : Enum => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    public static T? Find<T>(string text)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Where(value => Spell(value).Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
            .Select(value => (T?)value)
            .FirstOrDefault();

    public static string List<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetValues<T>().Select(Spell));
}

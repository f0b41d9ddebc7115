using MudBlazor;

namespace Foodi.Web.Screens.Parts;

public enum Tone
{
    Plain,
    Good,
    Warn,
    Bad,
}

internal static class Tones
{
    public static string Css(this Tone tone) => $"tone-{Choices.Spell(tone)}";

    public static string Icon(this Tone tone) => tone switch
    {
        Tone.Good => Icons.Material.Rounded.CheckCircle,
        Tone.Warn => Icons.Material.Rounded.WarningAmber,
        Tone.Bad => Icons.Material.Rounded.ErrorOutline,
        _ => Icons.Material.Outlined.Info,
    };
}

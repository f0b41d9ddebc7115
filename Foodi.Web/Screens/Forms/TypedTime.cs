using System.Globalization;
using Foodi.Domain.Merchants;

namespace Foodi.Web.Screens.Forms;

/// <summary>When something happened, as it is being typed on the restaurant's clock.</summary>
public sealed class TypedTime
{
    private const string Minutes = "yyyy-MM-dd'T'HH:mm";

    /// <summary>As a datetime-local input has it, or null for now.</summary>
    internal string? Text { get; set; }

    internal static string Format(DateTime clock) => clock.ToString(Minutes, CultureInfo.InvariantCulture);

    internal void Keep(DraftFields draft) => Text = draft.Text("when", Text ?? "now") is not "now" and var text ? text : null;

    /// <returns>ISO 8601, as a use case takes it, or null for now.</returns>
    internal string? Read(FieldErrors errors, string field, TradingCalendar calendar)
    {
        if (Text is null)
        {
            return null;
        }

        if (DateTime.TryParseExact(Text, [Minutes, Minutes + ":ss"], CultureInfo.InvariantCulture, default, out var clock)
            && clock.Year is > 1900 and < 3000)
        {
            return calendar.MomentOf(clock).ToString("O", CultureInfo.InvariantCulture);
        }

        errors.Add(field, "Choose a day and a time.");
        return null;
    }
}

using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace Foodi.Web.Screens.Forms;

/// <summary>How pages say what happened.</summary>
internal static class Feedback
{
    /// <summary>Says what was done, or hands the refusal back for the form to show.</summary>
    public static Refusal? Tell<T>(this ISnackbar snackbar, Result<T> result, Func<T, string> done)
    {
        if (!result.IsRefused)
        {
            // Several of them would pile up over the page.
            snackbar.Clear();
            snackbar.Add(done(result.Value), Severity.Success);
        }

        return result.Refusal;
    }

    /// <summary>For a button that has no form to show a refusal in.</summary>
    public static void Warn(this ISnackbar snackbar, Refusal? refusal)
    {
        if (refusal is not null)
        {
            snackbar.Add(refusal.InOneLine(), Severity.Error);
        }
    }

    /// <summary>Without the names of fields, which mean nothing on a page.</summary>
    public static string InOneLine(this Refusal refusal) =>
        refusal is Invalid invalid ? string.Join(" ", invalid.Errors.Values.Select(errors => errors[0])) : refusal.Message;

    /// <summary>For a message that tells a program which field to send.</summary>
    public static string WithoutFieldNames(this string message) => message
        .Replace($" ({Domain.Measures.Conversions.PerPiece})", "", StringComparison.Ordinal)
        .Replace($" ({Domain.Measures.Conversions.PerMl})", "", StringComparison.Ordinal);

    /// <summary>Leaves the page if its work was accepted.</summary>
    public static Result<T> GoIf<T>(this NavigationManager navigation, Result<T> result, Func<T, string> path)
    {
        if (!result.IsRefused)
        {
            navigation.NavigateTo(path(result.Value));
        }

        return result;
    }

    /// <summary>Turns an outage during an action into a refusal, so that the page and its input survive.</summary>
    public static async Task<Refusal?> Guard(this DatabaseEngine engine, Func<Task<Refusal?>> action)
    {
        try
        {
            return await action();
        }
        catch (Exception fault) when (engine.Diagnose(fault) is { } trouble)
        {
            return trouble.AsRefusal();
        }
    }
}

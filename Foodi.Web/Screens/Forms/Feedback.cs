using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace Foodi.Web.Screens.Forms;

/// <summary>How pages ask, and how they say what happened.</summary>
internal static class Feedback
{
    /// <summary>Says what was done, or hands the refusal back for the form to show.</summary>
    public static Refusal? Tell<T>(this ISnackbar snackbar, Result<T> result, Func<T, string> done)
    {
        if (!result.IsRefused)
        {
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

    /// <summary>Leaves the page if its work was accepted.</summary>
    public static Result<T> GoIf<T>(this NavigationManager navigation, Result<T> result, Func<T, string> path)
    {
        if (!result.IsRefused)
        {
            navigation.NavigateTo(path(result.Value));
        }

        return result;
    }

    /// <summary>Turns an outage in the middle of an action into a refusal, so that the page and its input survive.
    /// </summary>
    public static async Task<Refusal?> Guard(this Engine engine, Func<Task<Refusal?>> action)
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

    /// <returns>Whether the dialog's work was done.</returns>
    public static async Task<bool> Open<TDialog>(
        this IDialogService dialogs,
        string title,
        DialogParameters<TDialog>? parameters = null)
        where TDialog : IComponent =>
        await (await dialogs.ShowAsync<TDialog>(title, parameters ?? [])).Result is { Canceled: false };

    public static Task<bool> Confirm(
        this IDialogService dialogs,
        string title,
        string question,
        string verb,
        Func<Task<Refusal?>> action) =>
        dialogs.Open<ConfirmDialog>(
            title,
            new() { { d => d.Question, question }, { d => d.Verb, verb }, { d => d.Action, action } });

    public static Task<bool> AskReason(
        this IDialogService dialogs,
        string title,
        string hint,
        string verb,
        Func<string, Task<Refusal?>> action) =>
        dialogs.Open<ReasonDialog>(title, new() { { d => d.Hint, hint }, { d => d.Verb, verb }, { d => d.Action, action } });
}

using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace Foodi.Web.Screens.Forms;

/// <summary>How pages ask.</summary>
internal static class DialogExtensions
{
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
        dialogs.Open<ReasonDialog>(
            title,
            new() { { d => d.Hint, hint }, { d => d.Verb, verb }, { d => d.Action, action } });
}

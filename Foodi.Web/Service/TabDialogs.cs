using Foodi.Web.Screens.Forms;
using MudBlazor;

namespace Foodi.Web.Service;

internal static class TabDialogs
{
    /// <param name="id">Null to open a tab.</param>
    public static Task<bool> NameTab(
        this IDialogService dialogs,
        int? id,
        string name,
        Func<int, Task>? onSaved = null) =>
        dialogs.Open<TabDialog>(
            id is null ? "New tab" : $"Rename {name}",
            new() { { d => d.Id, id }, { d => d.Name, name }, { d => d.OnSaved, onSaved } });

    public static Task<bool> Settle(this IDialogService dialogs, int id, string name) =>
        dialogs.Open<SettleDialog>($"Settle {name}", new() { { d => d.Id, id } });
}

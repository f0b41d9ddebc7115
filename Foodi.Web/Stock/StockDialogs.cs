using Foodi.Domain.Stock;
using Foodi.Web.Screens.Forms;
using MudBlazor;

namespace Foodi.Web.Stock;

internal static class StockDialogs
{
    public static Task<bool> ReceiveDelivery(this IDialogService dialogs, IngredientSummary ingredient) =>
        dialogs.Open<DeliveryDialog>($"Receive {ingredient.Name}", new() { { d => d.Ingredient, ingredient } });

    public static Task<bool> CountNow(this IDialogService dialogs, IngredientSummary ingredient) =>
        dialogs.Open<SpotCountDialog>($"Count {ingredient.Name}", new() { { d => d.Ingredient, ingredient } });

    /// <param name="ingredient">None lets the user choose an ingredient or a dish.</param>
    public static Task<bool> RecordWaste(this IDialogService dialogs, IngredientSummary? ingredient) =>
        dialogs.Open<WasteDialog>(
            ingredient is null ? "Record waste" : $"Waste {ingredient.Name}",
            new() { { d => d.Ingredient, ingredient } });

    /// <param name="ingredient">None to add one.</param>
    public static Task<bool> EditIngredient(this IDialogService dialogs, IngredientSummary? ingredient) =>
        dialogs.Open<IngredientDialog>(
            ingredient is null ? "Add ingredient" : $"Edit {ingredient.Name}",
            new() { { d => d.Ingredient, ingredient } });
}

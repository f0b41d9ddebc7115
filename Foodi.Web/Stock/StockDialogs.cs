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

    /// <param name="ingredient">Null lets the user choose an ingredient or a dish.</param>
    public static Task<bool> RecordWaste(this IDialogService dialogs, IngredientSummary? ingredient) =>
        dialogs.Open<WasteDialog>(
            ingredient is null ? "Record waste" : $"Waste {ingredient.Name}",
            new() { { d => d.Ingredient, ingredient } });

    public static Task<bool> AddOffer(this IDialogService dialogs, IngredientSummary ingredient) =>
        dialogs.Open<OfferDialog>($"How {ingredient.Name} is bought", new() { { d => d.IngredientId, ingredient.Id } });

    public static Task<bool> AddOfferFrom(this IDialogService dialogs, int supplierId) =>
        dialogs.Open<OfferDialog>("Add an ingredient", new() { { d => d.SupplierId, supplierId } });

    public static Task<bool> EditOffer(this IDialogService dialogs, string title, int ingredientId, int offerId) =>
        dialogs.Open<OfferDialog>(title, new() { { d => d.IngredientId, ingredientId }, { d => d.OfferId, offerId } });

    /// <param name="unit">One of the kind that it is measured in, if that is known.</param>
    /// <returns>Null if the user cancelled.</returns>
    public static async Task<IngredientSummary?> AddIngredient(this IDialogService dialogs, string name, Unit? unit)
    {
        IngredientSummary? added = null;
        await dialogs.Open<IngredientDialog>("Add ingredient", new()
        {
            { d => d.Name, name },
            { d => d.Unit, unit },
            { d => d.OnSaved, (IngredientSummary saved) => added = saved },
        });
        return added;
    }

    /// <param name="ingredient">Null to add one.</param>
    public static Task<bool> EditIngredient(this IDialogService dialogs, IngredientSummary? ingredient) =>
        dialogs.Open<IngredientDialog>(
            ingredient is null ? "Add ingredient" : $"Edit {ingredient.Name}",
            new() { { d => d.Ingredient, ingredient } });

    public static Task<bool> ReturnToSupplier(this IDialogService dialogs, IngredientSummary ingredient) =>
        dialogs.Open<ReturnDialog>($"Return {ingredient.Name}", new() { { d => d.Ingredient, ingredient } });

    public static Task<bool> Correct(this IDialogService dialogs, MovementSummary movement) =>
        dialogs.Open<CorrectDialog>($"Correct {movement.Named()}", new() { { d => d.Of, movement } });

    public static Task<bool> Reverse(this IDialogService dialogs, MovementSummary movement) =>
        dialogs.Open<ReverseDialog>("Reverse this entry?", new() { { d => d.Of, movement } });
}

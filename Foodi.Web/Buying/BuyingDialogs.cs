using Foodi.Domain.Buying;
using Foodi.Domain.Stock;
using Foodi.Web.Screens.Forms;
using MudBlazor;

namespace Foodi.Web.Buying;

internal static class BuyingDialogs
{
    /// <param name="ingredient">None lets the user choose one.</param>
    public static Task<bool> SetPack(this IDialogService dialogs, IngredientSummary? ingredient, int? supplierId = null) =>
        dialogs.Open<PackDialog>(
            ingredient is null ? "Add an ingredient" : $"How {ingredient.Name} is bought",
            new() { { d => d.Ingredient, ingredient }, { d => d.SupplierId, supplierId } });

    /// <param name="supplier">None to add one.</param>
    public static Task<bool> EditSupplier(this IDialogService dialogs, SupplierSummary? supplier) =>
        dialogs.Open<SupplierDialog>(
            supplier is null ? "Add supplier" : $"Edit {supplier.Name}",
            new() { { d => d.Saved, supplier } });
}

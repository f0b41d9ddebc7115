using System.Globalization;
using Foodi.Domain.Sales;
using Foodi.Domain.Tills;

namespace Foodi.Web.Tills.Vendors;

/// <summary>What Foodi reads of an object in Square's catalogue. Only one of its data members is set.</summary>
internal sealed record SquareObject(
    string? Id,
    bool? IsDeleted,
    bool? PresentAtAllLocations,
    List<string>? PresentAtLocationIds,
    List<string>? AbsentAtLocationIds,
    SquareObject.Item? ItemData,
    SquareObject.Priced? ItemVariationData,
    SquareObject.ModifierList? ModifierListData,
    SquareObject.Priced? ModifierData,
    SquareObject.Category? CategoryData,
    SquareObject.Tax? TaxData)
{
    /// <summary>One for each variation that the location sells.</summary>
    public static List<CatalogueEntry> EntriesOf(List<SquareObject> all, TillAccess access)
    {
        var byId = all.ToLookup(each => each.Id);
        return
        [
            .. from listed in all
               where listed.IsAt(access) && listed.ItemData is { IsArchived: not true, ProductType: not "GIFT_CARD" }
               let item = listed.ItemData!
               let categoryId = item.ReportingCategory?.Id ?? item.Categories?.FirstOrDefault()?.Id ?? item.CategoryId
               from variation in item.Variations ?? []
               where variation.IsAt(access) && variation is { Id: not null, ItemVariationData.Sellable: not false }
               let sold = variation.ItemVariationData!
               select new CatalogueEntry(
                   new SoldItem(Names.WithVariation(item.Name, sold.Name), sold.Sku, variation.Id),
                   sold.PriceAt(access),
                   byId[categoryId].FirstOrDefault()?.CategoryData?.Name,
                   [.. ModifiersOf(item)],
                   TillTax.Sum(TaxesOf(item))),
        ];

        IEnumerable<(decimal, bool)> TaxesOf(Item item) =>
            from id in item.TaxIds ?? []
            from tax in byId[id]
            where tax.IsAt(access) && tax.TaxData is { Enabled: not false }
            select (tax.TaxData!.Percent, tax.TaxData.InclusionType == "INCLUSIVE");

        IEnumerable<(string, decimal)> ModifiersOf(Item item) =>
            from use in item.ModifierListInfo ?? []
            where use.Enabled != false
            from list in byId[use.ModifierListId]
            from modifier in list.ModifierListData?.Modifiers ?? []
            where modifier.IsAt(access) && modifier.ModifierData?.Name is not null
            select (modifier.ModifierData!.Name!, modifier.ModifierData.PriceAt(access) ?? 0);
    }

    private bool IsAt(TillAccess access) =>
        IsDeleted != true
        && (PresentAtLocationIds?.Contains(access.Location.Id) == true
            || (PresentAtAllLocations != false && AbsentAtLocationIds?.Contains(access.Location.Id) != true));

    internal sealed record Item(
        string? Name,
        string? ProductType,
        bool? IsArchived,
        List<SquareObject>? Variations,
        List<ListUse>? ModifierListInfo,
        List<string>? TaxIds,
        Reference? ReportingCategory,
        List<Reference>? Categories,
        string? CategoryId);

    /// <summary>A variation or a modifier.</summary>
    internal sealed record Priced(
        string? Name,
        string? Sku,
        bool? Sellable,
        SquareMoney? PriceMoney,
        List<LocalPrice>? LocationOverrides)
    {
        public decimal? PriceAt(TillAccess access)
        {
            var local = LocationOverrides?.Find(each => each.LocationId == access.Location.Id);
            return (local?.PriceMoney ?? PriceMoney)?.In(access.Currency);
        }
    }

    internal sealed record LocalPrice(string? LocationId, SquareMoney? PriceMoney);

    internal sealed record ModifierList(List<SquareObject>? Modifiers);

    internal sealed record ListUse(string? ModifierListId, bool? Enabled);

    internal sealed record Category(string? Name);

    internal sealed record Tax(string? Percentage, string? InclusionType, bool? Enabled)
    {
        public decimal Percent => decimal.TryParse(Percentage, CultureInfo.InvariantCulture, out var percent) ? percent : 0;
    }

    internal sealed record Reference(string? Id);
}

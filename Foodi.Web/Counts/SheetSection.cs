using Foodi.Domain.Counts;
using Foodi.Domain.Stock;

namespace Foodi.Web.Counts;

/// <summary>One area's part of a count sheet, in shelf order.</summary>
/// <param name="AreaId">Null for the ingredients that are in no area.</param>
internal sealed record SheetSection(int? AreaId, string Name, List<int> IngredientIds)
{
    /// <summary>The areas that have something to count, and then everything else.</summary>
    /// <param name="counted">These keep their rows, even if the areas have been changed since.</param>
    public static List<SheetSection> Of(
        IReadOnlyList<AreaSummary> areas,
        IReadOnlyList<IngredientSummary> ingredients,
        IEnumerable<CountLineSummary> counted)
    {
        var stocked =
            ingredients.Where(ingredient => ingredient.HoldsStock).Select(ingredient => ingredient.Id).ToList();
        var isStocked = stocked.ToHashSet();
        var places = areas
            .SelectMany(
                area => area.IngredientIds,
                (area, id) => (Area: (AreaName?)new AreaName(area.Id, area.Name), Id: id))
            .Concat(stocked.Except(areas.SelectMany(area => area.IngredientIds)).Select(id => ((AreaName?)null, id)))
            .Concat(counted.SelectMany(line => line.Shelves, (line, shelf) => (shelf.Area, line.IngredientId)))
            .Where(place => isStocked.Contains(place.Item2));
        return
        [
            .. from place in places
               group place by place.Item1?.Id into section
               orderby section.Key is null
               select new SheetSection(
                   section.Key,
                   section.First().Item1?.Name ?? "Everything else",
                   [.. section.Select(place => place.Item2).Distinct()]),
        ];
    }
}

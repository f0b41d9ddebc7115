using System.Globalization;
using Foodi.Domain.Menu;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Menu;

/// <summary>A dish's modifiers as they are being typed.</summary>
public sealed class ModifierList
{
    private const string Size = "Size";

    private readonly HashSet<string> required = new(StringComparer.OrdinalIgnoreCase);
    private readonly Currency currency;

    internal ModifierList(Currency currency) => this.currency = currency;

    internal List<ModifierForm> All { get; } = [];

    internal TypedSearch Search { get; } = new("modifiers");

    internal IEnumerable<string> Groups =>
        All.Select(modifier => modifier.Group.Trim())
            .Where(group => group != "")
            .Distinct(StringComparer.OrdinalIgnoreCase);

    internal bool HasSizes => Groups.Contains(Size, StringComparer.OrdinalIgnoreCase);

    internal bool IsRequired(string group) => required.Contains(group);

    internal void Require(string group, bool isRequired)
    {
        if (isRequired)
        {
            required.Add(group);
        }
        else
        {
            required.Remove(group);
        }
    }

    internal void Load(ProductSummary dish)
    {
        All.AddRange(dish.Modifiers.Select(modifier => new ModifierForm(modifier, modifier.Id, currency)));
        required.UnionWith(dish.RequiredGroups);
    }

    /// <summary>One that has the name of a modifier which is here already is left out.</summary>
    internal void Copy(ProductSummary dish, IEnumerable<ModifierSummary> modifiers)
    {
        var copied = modifiers
            .ExceptBy(All.Select(known => known.Name), each => each.Name, StringComparer.OrdinalIgnoreCase)
            .ToList();
        All.AddRange(copied.Select(modifier => new ModifierForm(modifier, id: null, currency)));
        required.UnionWith(dish.RequiredGroups.Intersect(copied.Select(modifier => modifier.Group).OfType<string>()));
    }

    /// <summary>The dish's own recipe is the medium one.</summary>
    internal void AddSizes()
    {
        All.AddRange(
            new("Small", Size, 0.75m.AsTyped()) { TakesFocus = true },
            new("Medium", Size),
            new("Large", Size, 1.5m.AsTyped()));
        required.Add(Size);
    }

    /// <summary>
    /// An ingredient is an extra or a removal. A dish is one choice of its category, which must be made.
    /// </summary>
    internal void Add(RecipePick pick)
    {
        var change = pick.IsRemoval ? "No" : pick.Amount.StartsWith('-') ? "Less" : "Extra";
        var name = pick.Dish?.Name ?? $"{change} {Lowered(pick.Ingredient!.Name)}";
        var modifier = new ModifierForm(name, pick.Dish is null ? "" : pick.Dish.Category ?? "Choice");
        modifier.IsOpen = modifier.Recipe.Add(pick).TakesFocus;
        modifier.TakesFocus = pick is { Dish: null, IsRemoval: false } && !modifier.IsOpen;
        if (pick.Dish is not null && !Groups.Contains(modifier.Group))
        {
            required.Add(modifier.Group);
        }

        All.Add(modifier);
    }

    internal void Keep(DraftFields draft)
    {
        Search.Keep(draft);
        draft.Rows("modifiers", All, () => new ModifierForm(), (modifier, row) => modifier.Keep(row));
        var groups = draft
            .Text("required", string.Join('\n', required.Order()))
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
        required.Clear();
        required.UnionWith(groups);
    }

    private static string Lowered(string name) =>
        name.Skip(1).Any(char.IsUpper) ? name : name.ToLower(CultureInfo.CurrentCulture);
}

using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

internal static class Catalogue
{
    public static Catalogue<Ingredient> Of(IReadOnlyCollection<Ingredient> stock) => new(stock, i => i.Sku, i => i.Name);

    public static Catalogue<Menu.Product> Of(IReadOnlyCollection<Menu.Product> menu) => new(menu, p => p.Sku, p => p.Name);

    /// <summary>The one ingredient that a line refers to. If there is none or several, that is the line's fault.</summary>
    public static Ingredient? Require(this Catalogue<Ingredient> stock, Table table, Line line, Field sku, Field name)
    {
        var (found, given) = (stock.Find(line.Text(sku), line.Text(name)), line.Text(sku) ?? line.Text(name));
        if (found.Count != 1 && !line.IsInferred)
        {
            table.Fault(
                line,
                line.Text(sku) is null && table.Has(name) ? name : sku,
                given is null ? "Name the ingredient."
                : found.Count == 0 ? $"There is no ingredient \"{Table.Clip(given)}\". Import the ingredients first."
                : $"Several ingredients are named {found[0].Name}. Give its SKU.");
        }
        else if (stock.Disagree(line.Text(sku), line.Text(name)))
        {
            table.Fault(line, sku, $"This is the SKU of {found[0].Name}, but the row names {line.Text(name)}.");
        }

        return found is [var one] ? one : null;
    }
}

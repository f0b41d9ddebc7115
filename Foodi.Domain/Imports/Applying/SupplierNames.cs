using Foodi.Domain.Buying;
using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Imports.Applying;

/// <summary>The suppliers that a file names. Those that are new are added.</summary>
internal sealed class SupplierNames
{
    private const int AssumedLeadDays = 1;

    private readonly Dictionary<string, Supplier> suppliers = [];

    private SupplierNames()
    {
    }

    /// <param name="nameOn">The name of a line's supplier, or null.</param>
    public static async Task<SupplierNames> FindOrAdd(
        IImportBook book,
        Table table,
        Tally tally,
        Func<Line, string?> nameOn)
    {
        var (names, added) = (new SupplierNames(), new List<Supplier>());
        (await book.Suppliers()).ForEach(known => names.suppliers.TryAdd(Names.KeyOf(known.Name), known));
        foreach (var line in table.Lines)
        {
            var errors = new FieldErrors();
            var name = errors.OptionalText("supplier", nameOn(line));
            table.Fault(errors, _ => (line, Fields.Supplier));
            if (name is not null && !errors.Any && names.Find(name) is null)
            {
                added.Add(new Supplier(book.Merchant.Id, name, email: null, AssumedLeadDays));
                names.suppliers[Names.KeyOf(name)] = added[^1];
                tally.Notes.Add("These suppliers are new, and need their email and delivery time under Buying", name);
            }
        }

        await book.Number(added);
        return names;
    }

    public IEnumerable<Supplier> All => suppliers.Values;

    public Supplier? Find(string? name) => suppliers.GetValueOrDefault(Names.KeyOf(name ?? ""));
}

using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Menu;
using Foodi.Domain.Prep;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// Adds and updates dishes and sub-recipes. A recipe in the file replaces the old one; none leaves it be.
/// </summary>
internal sealed class MenuImport(IImportBook book, Table table, Tally tally)
{
    private readonly Dictionary<object, int> firstRows = [];
    private readonly HashSet<string> names = [];

    public async Task<Refusal?> Run()
    {
        var ingredients = await book.Ingredients();
        var byId = ingredients.ToDictionary(i => i.Id);
        var (stock, pantry, nesting) = (Catalogue.Of(ingredients), new Pantry(byId), new RecipeNesting(byId));
        var (menu, entries) = (Catalogue.Of(await book.Products()), MenuEntry.Gather(table));
        menu.Reserve(entries.Where(entry => !entry.IsSubRecipe).Select(entry => entry.Sku));

        foreach (var entry in tally.Through(entries, 0, 60))
        {
            var errors = new FieldErrors();
            if (entry.IsSubRecipe)
            {
                TakeSubRecipe(entry, stock, pantry, nesting, errors);
            }
            else
            {
                TakeDish(entry, menu, stock, pantry, errors);
            }

            table.Fault(errors, entry.CellOf);
        }

        return table.Refusal;
    }

    private static IEnumerable<(int, decimal, Unit)> AsWritten(IEnumerable<RecipeLine> recipe) =>
        recipe.OrderBy(line => line.Position).Select(line => (line.IngredientId, line.Amount.In(line.Unit), line.Unit));

    private static bool Same(IEnumerable<RecipeLine> one, IEnumerable<RecipeLine> other) =>
        AsWritten(one).ToHashSet().SetEquals(AsWritten(other));

    private static bool Same(IReadOnlyList<ModifierDetails> one, IReadOnlyList<ModifierDetails> other) =>
        one.Select(m => (m.Name, m.Price, m.Group)).SequenceEqual(other.Select(m => (m.Name, m.Price, m.Group)))
        && one.Zip(other).All(pair => Same(pair.First.Recipe, pair.Second.Recipe));

    private static string Describe(IEnumerable<RecipeLine> recipe, Pantry pantry) =>
        string.Join(", ", recipe.Select(line => $"{line.Amount.Describe(line.Unit)} {pantry[line.IngredientId].Name}"));

    private void TakeDish(
        MenuEntry entry,
        Catalogue<Product> menu,
        Catalogue<Ingredient> stock,
        Pantry pantry,
        FieldErrors errors)
    {
        var (name, price) = (entry.Text(Fields.Product), entry.Price());
        var found = menu.Claim(entry.Sku, name);
        if (found.Count > 1)
        {
            errors.Add("name", $"Several dishes are named {found[0].Name}. Give them SKUs under Menu, and here.");
        }

        if (found.Count == 0 && entry.IsLoneName)
        {
            tally.Notes.Add("These rows hold only a name, and are left out as headings", name!);
            return;
        }

        var known = found.FirstOrDefault();
        var before = known?.Details;
        var (recipe, modifiers) = (entry.Recipe(stock), entry.Modifiers(stock));
        var fields = new ProductFields(
            name ?? before?.Name,
            price ?? before?.Price ?? 0,
            recipe ?? [],
            entry.Sku ?? (before is null ? menu.MakeUpSku(name ?? "") : before.Sku),
            entry.Text(Fields.Category) ?? before?.Category,
            Modifiers: modifiers);
        var retired = Retirement.SaidBy(entry.Text(Fields.Status)) ?? before?.Status == ProductStatus.Retired;
        var read =
            fields.Read(errors, retired ? ProductStatus.Retired : ProductStatus.Active, pantry, book.Merchant.Currency);
        var after = before is null ? read : read with
        {
            Recipe = recipe is null ? before.Recipe : read.Recipe,
            Modifiers = modifiers is null ? before.Modifiers : read.Modifiers,
        };
        var kept = after.Modifiers!.SelectMany(modifier => modifier.Recipe).Concat(after.Recipe);
        var gone = kept.Select(line => pantry[line.IngredientId]).FirstOrDefault(i => i.Status != IngredientStatus.Active);
        if (!retired && gone is not null && !errors.Any)
        {
            errors.Add("recipe", $"{gone.Name} is retired, and still in this dish's recipe.");
        }

        if (errors.Any || IsRepeat(entry, known, errors))
        {
            return;
        }

        if (known is null)
        {
            Create(entry, after, pantry, hasPrice: price is not null);
        }
        else if (tally.Add(entry.First, after.Name, Changes(before!, after, pantry)))
        {
            known.Edit(after);
        }
    }

    private void Create(MenuEntry entry, ProductDetails dish, Pantry pantry, bool hasPrice)
    {
        book.Add(new Product(book.Merchant.Id, dish));
        tally.Add(entry.First, dish.Name, Outcome.Created, () =>
            $"{dish.Sku} at {Money(dish.Price)}: {(dish.Recipe is [] ? "no recipe" : Describe(dish.Recipe, pantry))}");
        if (!names.Add(Names.KeyOf(dish.Name)))
        {
            tally.Notes.Add("These names are in the file under several SKUs, and make a dish for each", dish.Name);
        }

        if (!hasPrice)
        {
            tally.Notes.Add("These dishes have no price in the file, and are free until they get one", dish.Name);
        }

        if (dish.Recipe is [])
        {
            tally.Notes.Add("These dishes have no recipe, so selling them takes no stock", dish.Name);
        }
    }

    private Changes Changes(ProductDetails before, ProductDetails after, Pantry pantry) => new Changes()
        .If(after.Name != before.Name, $"was named {before.Name}")
        .Of("SKU", before.Sku, after.Sku)
        .Of("price", before.Price, after.Price, Money)
        .Of("category", before.Category, after.Category)
        .Of("status", before.Status, after.Status, Choices.Spell)
        .If(!Same(before.Modifiers!, after.Modifiers!), "modifiers")
        .If(!Same(before.Recipe, after.Recipe), $"recipe now {Describe(after.Recipe, pantry)}");

    private void TakeSubRecipe(
        MenuEntry entry,
        Catalogue<Ingredient> stock,
        Pantry pantry,
        RecipeNesting nesting,
        FieldErrors errors)
    {
        var source = errors.Choice("source", entry.First.Text(Fields.SubRecipe), Source.Batch);
        var (fields, amount) = (entry.Recipe(stock), table.Amount(entry.First, Fields.Yield));
        if (stock.Require(table, entry.First, Fields.ProductSku, Fields.Product) is not { } made)
        {
            return;
        }

        var recipe = new RecipeFields(errors, pantry, made.Status == IngredientStatus.Discontinued).Read("recipe", fields);
        var unit = errors.UnitLike("yield", amount?.Unit?.Symbol, made.Unit, made.Name);
        var yield = errors.AmountTaken("yield", amount?.Number, unit, Pack.MaxAmount);
        if (source == Source.Bought)
        {
            errors.Add("source", "Use batch or made_to_order.");
        }

        if ((nesting.ObjectionTo(made, recipe) ?? SaveSubRecipe.ObjectionToSource(made, source)) is { } objection)
        {
            errors.Add(objection.Field ?? "source", objection.Message);
        }

        var changes = new Changes().If(
            source != made.Source || yield.In(unit) != made.Yield.In(unit) || !Same(recipe, made.Recipe),
            $"{yield.Describe(unit)} is made from {Describe(recipe, pantry)}");
        if (!errors.Any && !IsRepeat(entry, made, errors) && tally.Add(entry.First, made.Name, changes))
        {
            made.MakeFrom(source, recipe, yield);
            nesting.Note(made);
        }
    }

    private bool IsRepeat(MenuEntry entry, object? known, FieldErrors errors)
    {
        if (known is not null && !firstRows.TryAdd(known, entry.First.Number))
        {
            errors.Add("name", $"Row {firstRows[known]} is the same dish, under another name or SKU.");
        }

        return errors.Any;
    }

    private string Money(decimal price) => book.Merchant.Currency.Spell(price);
}

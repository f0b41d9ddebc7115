using Foodi.Domain.Buying;
using Foodi.Domain.Imports.Reading;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

/// <summary>
/// Adds and updates offers from a price list. A list has much that a restaurant never buys, so a row that names none
/// of its ingredients, or has no price, is left out and is no fault.
/// </summary>
internal sealed class OffersImport(IImportBook book, Table table, Tally tally)
{
    private static readonly string[] PackPriceHeaders = ["packprice", "caseprice"];

    private readonly Dictionary<Offer, int> firstRows = [];
    private SupplierNames suppliers = null!;

    private Currency Currency => book.Merchant.Currency;

    /// <param name="whose">The supplier of the rows that name none.</param>
    public async Task<Refusal?> Run(string? whose)
    {
        suppliers = await SupplierNames.Open(book);
        if (whose is null && !table.Has(Fields.Supplier))
        {
            var known = suppliers.All.Select(supplier => new Answer(supplier.Name, supplier.Name));
            var question = new Question(ImportOptions.Supplier, "Whose price list is this?", [.. known]);
            return question.Answers is []
                ? new FaultyFile(
                    "No column says whose prices these are. Add a column Supplier, or the supplier under Buying.")
                : new FaultyFile("No column says whose prices these are.", question: question);
        }

        var matcher = new PriceListMatcher(table, await OfferList.Open(book.Buying, await book.Ingredients()));
        List<PriceListRow> rows = [];
        foreach (var line in tally.Through(table.Lines, 0, 20))
        {
            if (Match(line, matcher, SupplierOn(line)) is { } row)
            {
                rows.Add(row);
            }
        }

        await suppliers.AddNew(rows.Select(row => (row.Line, SupplierOn(row.Line))), table, tally);
        foreach (var row in tally.Through(rows, 20, 60))
        {
            Take(row, suppliers.Find(SupplierOn(row.Line)));
        }

        return table.Refusal;

        string? SupplierOn(Line line) => line.Text(Fields.Supplier) ?? whose;
    }

    private PriceListRow? Match(Line line, PriceListMatcher matcher, string? supplier)
    {
        var (name, code) = (PriceListMatcher.NameOn(line), Names.Storable(matcher.CodeOn(line)));
        var label = name ?? line.Text(Fields.OfferSku) ?? code ?? $"row {line.Number}";

        // "POA", "market price" and the like say that there is none yet.
        if (line.Text(Fields.OfferPrice)?.Any(char.IsDigit) != true)
        {
            tally.Notes.Add("These rows have no price, and are left out", label);
            tally.LeaveOut(new LeftOutRow(line.Number, name ?? line.Text(Fields.OfferSku), code, LeftOutReason.NoPrice));
            return null;
        }

        var row = matcher.Match(line, supplier is null ? null : suppliers.Find(supplier)?.Id ?? 0);
        if (row is null)
        {
            tally.Notes.Add("These rows name none of your ingredients, and are left out", label);
            tally.LeaveOut(new LeftOutRow(line.Number, name, code, LeftOutReason.NoMatch));
        }

        return row is not null && MeasureBesideNoSize(line) is { } measure ? WithoutSize(row, measure, label) : row;
    }

    /// <summary>
    /// In "1, (no size), kg, 20" the 20 may be per kilogram, or for a sack whose size is missing. With no count of one
    /// and no header that says "pack price", the row is loose goods.
    /// </summary>
    /// <returns>Null unless the row can be read in those two ways.</returns>
    private Unit? MeasureBesideNoSize(Line line)
    {
        var hasSize = (line.Text(Fields.PackEach) ?? line.Text(Fields.ItemSize)) is not null;
        var counts = Array.FindAll([Fields.PackCount, Fields.PackSize], field => line.Text(field) is not null);
        if (hasSize || !Array.TrueForAll(counts, field => table.Quietly(() => table.Amount(line, field)) is (1, null)))
        {
            return null;
        }

        var mayBeOfPack = (counts is not [] && (table.Has(Fields.PackEach) || table.Has(Fields.ItemSize)))
            || Array.Exists(PackPriceHeaders, table.HeaderOf(Fields.OfferPrice)!.Is);
        var unit = mayBeOfPack && table.Quietly(() => table.Money(line, Fields.OfferPrice))?.Unit is null
            ? table.KnownUnit(line, Fields.OfferUnit, line.Text(Fields.OfferUnit) ?? "")
            : null;
        return unit == Unit.Piece ? null : unit;
    }

    private PriceListRow? WithoutSize(PriceListRow row, Unit measure, string label)
    {
        // Under Foodi's own header the price is the pack's, and for a pack of one unit both readings agree.
        var (line, known) = (row.Line, row.Linked?.Pack);
        var isOfKnown = known is not null
            && (PerOn(line) is null || (known.Unit == measure && known.Amount.In(measure) == 1));
        var answer = isOfKnown ? ImportOptions.PerPack : table.Options[ImportOptions.PricePer];
        if (answer is null)
        {
            var message = $"This could be the price of one {measure}, or of a pack whose size is not given.";
            table.Fault(line, Fields.OfferPrice, message, PackPrices.PackOrUnit);
            return null;
        }

        if (answer == ImportOptions.PerPack && known is null)
        {
            tally.Notes.Add("These rows have no size for their pack, and are left out", label);
            tally.LeaveOut(new LeftOutRow(line.Number, PriceListMatcher.NameOn(line), row.Code, LeftOutReason.NoSize));
            return null;
        }

        // Its count of one says nothing of the pack that is known.
        line = line.With(Fields.PackCount, default(Cell)).With(Fields.PackSize, default(Cell));
        return row with { Line = answer == ImportOptions.PerPack ? line.With(Fields.OfferUnit, default(Cell)) : line };
    }

    private void Take(PriceListRow row, Supplier? supplier)
    {
        var (line, offers, errors) = (row.Line, row.Offers, new FieldErrors());
        var code = errors.OptionalText("code", row.Code, Offer.CodeLength);
        var preferred = table.Flag(line, Fields.Preferred) == true;
        var price = table.Money(line, Fields.OfferPrice);
        if (Read(line, offers.Ingredient, price, isLinked: row.Linked is not null) is not var (stated, per))
        {
            table.Fault(errors, field => (line, FieldOf(field)));
            return;
        }

        var offer = OfferOf(row, stated with { Price = per is null ? price?.Number : null }, supplier);
        var pack = stated.Over(offer?.Pack, offers.Ingredient, Currency, errors);
        pack = errors.Any ? pack : pack with { Price = PriceOf(pack, price?.Number, per, offers.Ingredient, errors) };
        if (offer is not null && firstRows.TryGetValue(offer, out var other))
        {
            errors.Add("code", $"Row {other} is the same offer.");
        }
        else if (offer is null && offers.IsFull)
        {
            errors.Add("code", $"An ingredient has at most {OfferList.MaxOffers} offers.");
        }

        table.Fault(errors, field => (line, FieldOf(field)));
        if (errors.Any)
        {
            return;
        }

        var before = Snapshots.Of(offers, suppliers, Currency);
        var saved = offers.Save(offer, supplier?.Id, pack, code ?? offer?.Code);
        firstRows[saved] = line.Number;
        saved.ListAs(row.ListedAs ?? saved.ListedAs ?? row.Linked?.ListedAs);
        if (preferred)
        {
            offers.Prefer(saved);
        }

        var label = $"{offers.Ingredient.Name} from {supplier?.Name ?? "anyone"}";
        var after = Snapshots.Of(offers, suppliers, Currency);
        if (offer is null)
        {
            tally.AddNew(line, label, () => $"A {pack.Describe()} at {Currency.Spell(pack.Price)}", before, () => after);
        }
        else
        {
            tally.Add(line, label, before, after);
        }
    }

    // A code stands for one offer, whatever its size. A name may have several packs.
    private Offer? OfferOf(PriceListRow row, StatedPack stated, Supplier? supplier)
    {
        var theirs = row.Offers.All.Where(offer => offer.SupplierId == supplier?.Id).ToList();
        var uncoded = theirs.Where(offer => row.Code is null || offer.Code is null);
        var alike = stated.SameSizeAmong(uncoded, row.Offers.Ingredient, Currency);
        return theirs.Find(offer => row.Code is not null && row.Code.Equals(offer.Code, StringComparison.OrdinalIgnoreCase))
            ?? (stated.Each is null ? row.Linked : stated.UnlessSingle(alike, table, row.Line));
    }

    /// <param name="isLinked">The row has an offer already, and so needs no more than a price.</param>
    /// <returns>The pack without its price, and the unit that the price is of. Null if its size is faulty.</returns>
    private (StatedPack Pack, Unit? Per)? Read(Line line, Ingredient ingredient, Amount? price, bool isLinked)
    {
        var size = line.Text(Fields.PackEach) is null ? table.PackIn(line) : null;
        var each = size?.Each ?? table.Amount(line, Fields.PackEach);
        if (size is ( > 1 and var items, { Unit: { } measure })
            && ingredient.Unit == Unit.Piece
            && !ingredient.Sizes.Conversions.Connects(measure, Unit.Piece))
        {
            // Cans that are kept by the piece come in 24 x 330 ml.
            (size, each) = ((1, new Amount(items, Unit.Piece)), new Amount(items, Unit.Piece));
        }

        if (table.IsFaulty(line, Fields.PackSize) || table.IsFaulty(line, Fields.ItemSize))
        {
            return null;
        }

        // A size in one cell, such as "5 kg", is the whole pack.
        var count = size?.Count ?? table.Whole(line, Fields.PackCount)
            ?? (size is null || table.Has(Fields.PackCount) ? null : 1);
        var stated = new StatedPack(each?.Number, Unit: null, count, line.Text(Fields.PackName), Price: null);
        if (each is null && isLinked)
        {
            // Beside a count, as in "25, kg", the unit is what is counted and not what the price is per.
            return table.IsFaulty(line, Fields.PackEach) ? null : (stated, price?.Unit ?? (count > 1 ? null : PerOn(line)));
        }

        // "Unit" says what the price is per where the size has its own unit, and is the size's unit where it has none.
        var per = price?.Unit ?? (each?.Unit is null ? null : PerOn(line));
        var unit = each?.Unit
            ?? table.UnitIn(line, Fields.OfferUnit, ingredient.Unit)
            ?? per
            ?? (table.IsFaulty(line, Fields.OfferUnit) ? null : table.MissingUnit(line, ingredient.Name, ingredient.Unit));
        if (each is null && count > 1 && unit != Unit.Piece && table.Has(Fields.PackEach))
        {
            table.Fault(line, Fields.PackEach, $"Give the size of each of the {count} in this pack.");
        }

        return unit is null || table.IsFaulty(line, Fields.PackEach)
            ? null
            : (stated with { Each = each?.Number ?? 1, Unit = unit, Count = each is null ? count ?? 1 : count }, per);
    }

    // Under Foodi's own header the column is the unit of the size, and the price is always the pack's.
    private Unit? PerOn(Line line) => table.HeaderOf(Fields.OfferUnit)?.Is("packunit") == true
        ? null
        : table.KnownUnit(line, Fields.OfferUnit, line.Text(Fields.OfferUnit) ?? "");

    private decimal PriceOf(Pack pack, decimal? price, Unit? per, Ingredient ingredient, FieldErrors errors)
    {
        // "Each" beside a pack's price means the pack.
        if (per is null || per == Unit.Piece || price is null)
        {
            return errors.Price("price", price, Currency);
        }

        var units = ingredient.Sizes.NumberOf(errors.UnitFor("unit", per.Symbol, ingredient.Sizes).Symbol, pack.Amount);
        return errors.Price("price", Currency.Round(errors.Cost("price", price) * units ?? 0), Currency);
    }

    private Field FieldOf(string name) => name switch
    {
        "code" => table.Has(Fields.Code) || !table.Has(Fields.OfferSku) ? Fields.Code : Fields.OfferSku,
        "price" => Fields.OfferPrice,
        "name" => Fields.PackName,
        _ when table.Has(Fields.PackSize) => Fields.PackSize,
        _ when table.Has(Fields.ItemSize) => Fields.ItemSize,
        "count" => Fields.PackCount,
        "unit" => Fields.OfferUnit,
        _ => Fields.PackEach,
    };
}

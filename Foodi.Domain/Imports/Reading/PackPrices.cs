namespace Foodi.Domain.Imports.Reading;

/// <summary>
/// Turns a row of ingredients that has a pack's size, or says what its price is per, into one whose price and levels
/// are all in its unit.
/// </summary>
internal sealed class PackPrices(Table table, Currency currency)
{
    public static readonly Question PackOrUnit = new(
        ImportOptions.PricePer,
        "What is the price of?",
        [new(ImportOptions.PerPack, "The whole pack"), new(ImportOptions.PerUnit, "One unit, such as a kilogram")]);

    private static readonly Field[] Levels = [Fields.Stock, Fields.FullLevel, Fields.ReorderLevel];
    private static readonly string[] UnitCosts = ["unitcost", "costperunit", "priceperunit"];

    /// <summary>
    /// Where some rows say "case", the column of units says what each price is of, unless it is the pack's own unit.
    /// </summary>
    private readonly Lazy<bool> unitsSayPer = new(() =>
        table.Lines.Any(line => line.Text(Fields.Unit) is { } word && UnitWords.Find(word) is null));

    /// <param name="own">The unit of the line's ingredient, if it has one already.</param>
    public Line InUnits(Line line, Unit? own)
    {
        // A unit such as "25kg" is a pack.
        if (line.Text(Fields.Unit) is [>= '1' and <= '9', .., var last] size && char.IsLetter(last)
            && (line.Text(Fields.PackSize) ?? line.Text(Fields.ItemSize) ?? line.Text(Fields.PackEach)) is null
            && line.Text(Fields.Cost) is not null && line.Text(Fields.Stock) is null)
        {
            line = line.With(Fields.PackSize, size).With(Fields.Unit, default(Cell));
        }

        var word = line.Text(Fields.Unit);
        var isStated = word is null
            ? table.AnswerFor(line, word) is not null
            : (UnitWords.Find(word)?.Symbol ?? table.AnswerFor(line, word)) is not null;
        var hasSize = line.Text(Fields.PackEach) is null
            && $"{line.Text(Fields.PackSize)}{line.Text(Fields.ItemSize)}".Any(char.IsDigit);
        if (!hasSize && line.Text(Fields.Per) is null)
        {
            return line;
        }

        var stated = !isStated
            ? null
            : table.UnitIn(line, Fields.Unit, own) ?? table.MissingUnit(line, NameOn(line), own);
        var pack = hasSize ? PackOn(line, stated, own) : null;
        var (price, per) = PriceOn(line, pack, stated, own);
        if ((stated ?? pack?.Unit ?? per?.Unit) is not { } given || (hasSize && pack is null && per is null))
        {
            // With no more than a size that cannot be read, the unit would be a second fault for the same cause.
            return table.IsFaulty(line, Fields.PackSize) || table.IsFaulty(line, Fields.ItemSize)
                ? line.With(Fields.Unit, (own ?? Unit.Piece).Spelling)
                : line;
        }

        var unit = stated ?? (own?.Dimension == given.Dimension ? own : given);
        if (per is not null && per.Unit.Dimension != unit.Dimension)
        {
            table.Fault(line, Fields.Cost, $"This is per {per.Unit}, which does not convert to the row's {unit}.");
        }

        var cost = per is null ? null : price / per.In(unit);
        var restated =
            line.With(Fields.Unit, unit.Spelling).With(Fields.Cost, Cell.Of(cost)) with { IsCostInUnit = true };
        foreach (var level in stated is null ? Levels : [])
        {
            if (table.Amount(line, level) is (var number, null))
            {
                restated = restated.With(level, Cell.Of(number * (pack ?? new Size(1, 1, given)).In(unit)));
            }
        }

        var packPrice = cost is null || pack is null
            ? (decimal?)null
            : currency.Round(Math.Min(cost.Value, Currency.MaxPrice) * pack.In(unit));
        return pack is null ? restated : restated
            .With(Fields.PackCount, Cell.Of(pack.Count))
            .With(Fields.PackEach, Cell.Of(pack.Each))
            .With(Fields.PackUnit, pack.Unit.Spelling)
            .With(Fields.PackPrice, Cell.Of(packPrice));
    }

    private static string NameOn(Line line) => line.Text(Fields.Name) ?? line.Text(Fields.Sku) ?? "This row";

    private bool NamesItsUnit(Line line) => table.Quietly(() => table.PackIn(line)) is (_, { Unit: not null });

    private Size? PackOn(Line line, Unit? stated, Unit? own)
    {
        var written = stated is not null && table.Options[ImportOptions.PricePer] == ImportOptions.PerUnit
            ? table.Quietly(() => table.PackIn(line))
            : table.PackIn(line);
        if (written is not var (count, each)
            || (each.Unit ?? stated ?? table.MissingUnit(line, NameOn(line), own)) is not { } unit)
        {
            return null;
        }

        if (count is 0 or > 1_000_000 || each.Number is < 0.001m or > 1_000_000)
        {
            var field = line.Text(Fields.PackSize) is null ? Fields.ItemSize : Fields.PackSize;
            table.Fault(line, field, "A pack's size must be more than zero, and at most a million.");
            return null;
        }

        // Bottles of 750 ml may be kept by the piece.
        return stated is null || stated.Dimension == unit.Dimension ? new Size(count ?? 1, each.Number, unit)
            : stated == Unit.Piece && count > 1 ? new Size(count.Value, 1, stated)
            : null;
    }

    private (decimal? Price, Size? Per) PriceOn(Line line, Size? pack, Unit? stated, Unit? own)
    {
        if (table.Money(line, Fields.Cost) is not var (price, per))
        {
            return pack is null ? (null, PerOn(line, pack, own)) : (table.Money(line, Fields.PackPrice)?.Number, pack);
        }

        var size = per is not null ? new Size(1, 1, per)
            : line.Text(Fields.Per) is not null ? PerOn(line, pack, own)
            : pack is null ? null
            : PackOrItsUnit(line, pack, stated);
        if (size is not null && size == pack)
        {
            table.Notes.Add("These prices are of a whole pack, and are divided by its size", NameOn(line));
        }
        else if (size is not null && pack is not null)
        {
            table.Notes.Add("These prices are not of a whole pack, but of one unit", NameOn(line));
        }

        return (price, size);
    }

    // "kg", "per kg", "/kg", "100 g", or any word for the pack.
    private Size? PerOn(Line line, Size? pack, Unit? own)
    {
        var text = line.Text(Fields.Per)?.TrimStart('/', ' ');
        var word = text?.StartsWith("per ", StringComparison.OrdinalIgnoreCase) == true ? text[4..] : text;
        if (word is [>= '0' and <= '9', ..])
        {
            var amount = table.Amount(line.With(Fields.Per, word), Fields.Per);
            if (amount is ( >= 0.001m and <= 1_000_000 and var number, var measure))
            {
                return new Size(1, number, measure ?? Unit.Piece);
            }

            table.Fault(line, Fields.Per, "Use an amount such as 100 g, or a unit.");
            return null;
        }

        var known = UnitWords.Find(word ?? "");
        return pack is not null && (known is null || (known == Unit.Piece && pack.Unit != known)) ? pack
            : table.UnitIn(line.With(Fields.Per, word), Fields.Per, own) is { } unit ? new Size(1, 1, unit)
            : null;
    }

    private Size PackOrItsUnit(Line line, Size pack, Unit? stated)
    {
        var answer = table.Options[ImportOptions.PricePer]
            ?? (stated is null || pack.In(stated) == 1 ? ImportOptions.PerPack
                : UnitCosts.Any(table.HeaderOf(Fields.Cost)!.Is) || (unitsSayPer.Value && stated != Unit.Piece && NamesItsUnit(line))
                    ? ImportOptions.PerUnit
                : null);
        if (answer is null)
        {
            table.Fault(
                line,
                Fields.Cost,
                $"This could be the price of the whole pack, or of one {stated}.",
                PackOrUnit);
        }

        return answer == ImportOptions.PerUnit ? new Size(1, 1, stated ?? pack.Unit) : pack;
    }

    private sealed record Size(int Count, decimal Each, Unit Unit)
    {
        public decimal In(Unit other) => Count * Each * Unit.Size / other.Size;
    }
}

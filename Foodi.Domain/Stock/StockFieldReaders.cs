namespace Foodi.Domain.Stock;

/// <summary>Reads an amount of one ingredient: in its own unit, in one like it, or in its packs.</summary>
internal static class StockFieldReaders
{
    public static bool MeansPacks(string? unit) => Pack.AsUnit.Equals(unit?.Trim(), StringComparison.OrdinalIgnoreCase);

    extension(FieldErrors errors)
    {
        public Quantity Arrived(Ingredient ingredient, decimal? quantity, string? unit) =>
            errors.InUnits(ingredient, quantity, unit) is var (amount, given)
                ? errors.AmountAdded("quantity", amount, given)
                : default;

        public Quantity Lost(Ingredient ingredient, decimal? quantity, string? unit) =>
            errors.InUnits(ingredient, quantity, unit) is var (amount, given)
                ? errors.AmountTaken("quantity", amount, given, Quantity.Max)
                : default;

        public Quantity Counted(Ingredient ingredient, decimal? quantity, string? unit)
        {
            var (amount, given) = errors.InUnits(ingredient, quantity, unit);
            var counted = errors.Level("quantity", amount, given);
            errors.CheckRoomFor(counted, ingredient.WorthOf(counted));
            return counted;
        }

        public MovementCause Cause(
            MovementKind kind,
            string? reason,
            string? time,
            DateTimeOffset now,
            string timeField = "happened_at") =>
            new(kind, errors.OptionalText("reason", reason, FieldErrors.NoteLength))
            {
                HappenedAt = errors.PastTime(timeField, time, now),
            };

        public void CheckRoomFor(Quantity level, decimal worth, string field = "quantity")
        {
            if (!Valuation.CanHold(level, worth))
            {
                errors.Add(field, "That would make more stock, or stock worth more, than Foodi can record.");
            }
        }

        private (decimal? Amount, Unit Unit) InUnits(Ingredient ingredient, decimal? quantity, string? unit)
        {
            if (!MeansPacks(unit) || ingredient.Pack is not { } pack)
            {
                return (quantity, errors.UnitLike("unit", unit, ingredient.Unit, ingredient.Name));
            }

            if (quantity is < 0 or > Pack.MaxAtOnce)
            {
                errors.Add("quantity", $"Use a number of packs up to {Pack.MaxAtOnce:N0}.");
                return (0, pack.Unit);
            }

            return (quantity is { } packs ? pack.Times(packs).In(pack.Unit) : null, pack.Unit);
        }
    }
}

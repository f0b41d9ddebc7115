namespace Foodi.Domain.Measures;

/// <summary>Reads units, amounts, money and positions out of a request.</summary>
internal static class MeasureFieldReaders
{
    extension(FieldErrors errors)
    {
        public Unit UnitOf(string field, string? symbol)
        {
            var unit = symbol is null ? null : Unit.Find(symbol);
            if (unit is null)
            {
                errors.Add(field, $"Use one of: {string.Join(", ", Unit.All)}.");
            }

            return unit ?? Unit.Gram;
        }

        /// <summary>A unit that converts to an item's own, which is also the default.</summary>
        public Unit UnitLike(string field, string? symbol, Unit own, string itemName)
        {
            var unit = symbol is null ? own : Unit.Find(symbol);
            if (unit?.Dimension == own.Dimension)
            {
                return unit;
            }

            errors.Add(field, $"{itemName} is measured in {own}, so use one of: {string.Join(", ", own.Compatible)}.");
            return own;
        }

        /// <summary>An amount on the shelf, which may be nothing.</summary>
        public Quantity Level(string field, decimal? amount, Unit unit) =>
            errors.InRange(field, amount, unit, Quantity.Max) is { } level ? Quantity.Added(level, unit) : Quantity.Zero;

        public Quantity AmountAdded(string field, decimal? amount, Unit unit) =>
            errors.AboveZero(field, amount, unit, Quantity.Max) is { } added ? Quantity.Added(added, unit) : Quantity.Zero;

        public Quantity AmountTaken(string field, decimal? amount, Unit unit, Quantity max) =>
            errors.AboveZero(field, amount, unit, max) is { } taken ? Quantity.Taken(taken, unit) : Quantity.Zero;

        /// <param name="within">What stands before <c>lat</c> and <c>lng</c> in the fields' names.</param>
        public Position PositionOf(decimal? lat, decimal? lng, string within = "") => new(
            (double)errors.Between($"{within}lat", lat, -90, 90),
            (double)errors.Between($"{within}lng", lng, -180, 180));

        public decimal Price(string field, decimal? price, Currency currency) =>
            errors.Money(field, price, currency.Decimals);

        public decimal SignedPrice(string field, decimal price, Currency currency) =>
            Math.Sign(price) * errors.Price(field, Math.Abs(price), currency);

        public decimal Cost(string field, decimal? cost) => errors.Money(field, cost, Currency.CostDecimals);

        private decimal Money(string field, decimal? amount, int decimals)
        {
            var fault = amount switch
            {
                null => FieldErrors.Required,
                < 0 => "This cannot be negative.",
                > Currency.MaxPrice => $"This can be at most {Currency.MaxPrice:N0}.",
                { } given when Math.Round(given, decimals) != given =>
                    decimals == 0 ? "Use a whole number." : $"Use at most {decimals} decimals.",
                _ => null,
            };
            return errors.Checked(field, amount, fault) ?? 0;
        }

        private decimal? AboveZero(string field, decimal? amount, Unit unit, Quantity max) =>
            amount <= 0
                ? errors.Checked(field, amount, "This must be more than zero.")
                : errors.InRange(field, amount, unit, max);

        private decimal? InRange(string field, decimal? amount, Unit unit, Quantity max)
        {
            var fault = amount switch
            {
                null => FieldErrors.Required,
                < 0 => "This cannot be negative.",
                _ when amount > max.In(unit) => $"This can be at most {max.Describe(unit)}.",
                > 0 when Quantity.Taken(amount.Value, unit) == Quantity.Zero => "This is too small to measure.",
                _ => null,
            };
            return errors.Checked(field, amount, fault);
        }

        private decimal? Checked(string field, decimal? amount, string? fault)
        {
            if (fault is null)
            {
                return amount;
            }

            errors.Add(field, fault);
            return null;
        }
    }
}

namespace Foodi.Domain.Stock;

/// <summary>Turns figures as they were typed into facts, for first entries and corrections alike.</summary>
internal static class TypedFacts
{
    extension(FieldErrors errors)
    {
        /// <param name="cause">Its kind says what the figures mean.</param>
        /// <param name="unit">The ingredient's own, if null; or "pack".</param>
        /// <param name="price">Of one <paramref name="unit"/>.</param>
        /// <param name="quote">Of the ingredient's pack, for a delivery.</param>
        public NewFact Fact(
            Ingredient ingredient,
            MovementCause cause,
            decimal? quantity,
            string? unit,
            decimal? price = null,
            PackQuote? quote = null)
        {
            var amount = cause.Kind switch
            {
                MovementKind.Delivery or MovementKind.Opening => errors.Arrived(ingredient.Sizes, quantity, unit),
                MovementKind.Count => errors.Counted(ingredient, quantity, unit),
                _ => -errors.Lost(ingredient.Sizes, quantity, unit),
            };
            price = price is null ? null : errors.Cost("price", price);
            if (errors.Any)
            {
                return new NewFact(Quantity.Zero, cause);
            }

            var typed = new TypedFigures(quantity!.Value, unit?.Trim().ToLowerInvariant() ?? ingredient.Unit.Symbol, price);
            var terms = TermsOf(ingredient, cause.Kind, amount, typed, quote) with { Typed = typed };
            if (cause.Kind == MovementKind.Delivery)
            {
                errors.CheckRoomFor(
                    ingredient.OnHand + amount,
                    ingredient.Worth + (terms.Paid ?? ingredient.WorthOf(amount)));
            }

            return new NewFact(cause.Kind == MovementKind.Count ? Quantity.Zero : amount, cause with { Terms = terms });
        }
    }

    private static FactTerms TermsOf(
        Ingredient ingredient,
        MovementKind kind,
        Quantity amount,
        TypedFigures typed,
        PackQuote? quote)
    {
        var paid = typed.Price is { } price ? Currency.RoundCost(price * typed.Quantity) : (decimal?)null;
        return kind switch
        {
            MovementKind.Count => new() { Counted = amount },
            MovementKind.Opening when paid is { } worth =>
                new() { CostSet = new UnitPrice(ingredient.Valuation.CostOfOne(worth, amount), ingredient.Unit) },
            MovementKind.Delivery when paid is null && ingredient.Pack is { } pack =>
                new FactTerms { Typed = typed, PricedBy = quote }.AtPackCost(pack.CostOf(amount)),
            MovementKind.Delivery or MovementKind.Return => new() { Paid = paid },
            _ => new(),
        };
    }
}

using Foodi.Domain.Stock.Restating;

namespace Foodi.Domain.Stock;

/// <summary>What is left out stays as it was entered.</summary>
/// <param name="Price">Of one <paramref name="Unit"/>.</param>
/// <param name="Total">What a delivery cost in all, in place of a price.</param>
internal sealed record CorrectionFields(
    decimal? Quantity = null,
    string? Unit = null,
    decimal? Price = null,
    string? HappenedAt = null,
    decimal? Total = null);

[StoredName("Correction")]
internal sealed record Correction(int IngredientId, long MovementId, CorrectionFields Fields);

/// <summary>Strikes a fact out and enters it anew, with another amount, unit, price or time.</summary>
internal sealed class CorrectMovement(IDoor<IStockBook> door) : IUseCase
{
    public async Task<Result<MovementSummary>> Run(Caller caller, Correction correction, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, correction, key),
                (book, by) => Decide(book, correction, by),
                StruckEntry.Summary)
            : new Forbidden();

    public async Task<Result<StrikeEffect>> Preview(Caller caller, Correction correction) =>
        caller.May(Permissions.InventoryWrite)
            ? StruckEntry.Effect(await door.DryRun(caller, (book, by) => Decide(book, correction, by)))
            : new Forbidden();

    private static async Task<Result<StruckEntry>> Decide(IStockBook book, Correction correction, Stamp by)
    {
        var entry = await StandingEntry.Find(book, correction.IngredientId, correction.MovementId);
        if (entry.IsRefused)
        {
            return entry.Refusal;
        }

        var (errors, fields, named) = (new FieldErrors(), correction.Fields, entry.Value.Facts[0]);
        var at = errors.PastTime("happened_at", fields.HappenedAt, by.At);
        CheckFields(errors, named.Movement, fields);
        var group = named.Movement.Entry is null ? (Guid?)null : Guid.CreateVersion7();
        var quote = await book.QuoteOf(correction.IngredientId);
        var replacements =
            entry.Value.Facts.ToDictionary(fact => fact, fact => Replacement(errors, fact, fields, at, group, quote));
        return errors.Refusal ?? await entry.Value.StrikeOut(book, by, fact => replacements[fact]);
    }

    private static void CheckFields(FieldErrors errors, Movement fact, CorrectionFields fields)
    {
        var changesAmount = fields.Quantity is not null || fields.Unit is not null;
        if (fields == new CorrectionFields())
        {
            errors.Add("quantity", "Give what was wrong: quantity, unit, price or happened_at.");
        }

        if (changesAmount && fact.Entry is not null)
        {
            errors.Add("quantity", "This is part of a wasted dish. Reverse it, and enter the dish again.");
        }

        if (fields.Quantity is not null && fact.Kind == MovementKind.Revaluation)
        {
            errors.Add("quantity", "A change of cost has no amount.");
        }

        if (fields.Price is not null && fact.Kind is MovementKind.Waste or MovementKind.Count)
        {
            errors.Add("price", "Waste and counts take the average cost of their moment, so they have no price.");
        }

        if (fields.Total is not null && (fields.Price is not null || fact.Kind != MovementKind.Delivery))
        {
            errors.Add("total", "Only a delivery has a total, and then it takes no price.");
        }

        if (fields.HappenedAt is not null && fact.Kind == MovementKind.Opening)
        {
            errors.Add("happened_at", "Opening stock comes before everything, so it has no time.");
        }
    }

    private static NewFact Replacement(
        FieldErrors errors,
        Moved wrong,
        CorrectionFields fields,
        DateTimeOffset? at,
        Guid? group,
        PackQuote? quote)
    {
        var (fact, ingredient) = wrong;
        var terms = fact.Terms ?? ReleasedTerms.Of(fact, ingredient.Valuation);
        var cause = fact.Sequel with { HappenedAt = at ?? fact.Moment, Entry = group, ReplacesId = fact.Id };
        var replacement = fields with { HappenedAt = null } == new CorrectionFields() && fact.Terms is not null
            ? new NewFact(terms.Counted is null ? fact.Amount : Quantity.Zero, cause with { Terms = terms })
            : Retyped(errors, ingredient, cause, EnteredFigures.Of(fact, ingredient), fields, quote);

        // With no price of its own it keeps its pack's price of that day, whatever has been quoted since.
        if (fields is { Price: null, Total: null } && terms.PricedBy is { } pack && replacement.Cause.Terms is { } unpriced)
        {
            var share = (decimal)replacement.Amount.Millionths / fact.Amount.Millionths;
            var cost = Currency.RoundCost((terms.Paid ?? terms.PackCost ?? 0) * share);

            // Packs that have been redefined since are shown in the ingredient's unit, and are still packs.
            var typed = terms.IsInPacks() && unpriced.Typed?.Unit == EnteredFigures.Of(fact, ingredient)!.Unit
                ? terms.Typed! with { Quantity = terms.Typed.Quantity * share }
                : unpriced.Typed;
            replacement = replacement with
            {
                Cause = replacement.Cause with { Terms = new FactTerms { Typed = typed, PricedBy = pack }.AtPackCost(cost) },
            };
        }

        // At the same moment as before, it keeps its place among others of that moment.
        var place = cause.HappenedAt == fact.Moment ? terms.EnteredAfter ?? fact.Sequence : (long?)null;
        var placed = (replacement.Cause.Terms ?? new()).InPlaceOf(fact) with { EnteredAfter = place };
        return replacement with { Cause = replacement.Cause with { Terms = placed } };
    }

    private static NewFact Retyped(
        FieldErrors errors,
        Ingredient ingredient,
        MovementCause cause,
        TypedFigures? was,
        CorrectionFields fields,
        PackQuote? quote)
    {
        var unit = fields.Unit ?? was?.Unit;
        if (cause.Kind == MovementKind.Revaluation)
        {
            var per = errors.UnitLike("unit", unit, ingredient.Unit, ingredient.Name);
            var terms = new FactTerms { CostSet = new UnitPrice(errors.Cost("price", fields.Price ?? was?.Price), per) };
            return new NewFact(Quantity.Zero, cause with { Terms = terms });
        }

        // 900 kg at 2 a kilo that should have been 900 g is still at 2 a kilo.
        var price = fields.Price ?? EnteredFigures.PriceIn(unit, was, ingredient.Sizes);
        var fact = errors.Fact(ingredient, cause, fields.Quantity ?? was?.Quantity, unit, price, quote);

        if (fields.Total is not null && fact.Cause.Terms?.Typed is { } figures)
        {
            return fact with
            {
                Cause = fact.Cause with { Terms = FactTerms.PaidFor(figures, errors.Cost("total", fields.Total)) },
            };
        }

        // A twelfth of a case's price is rounded, and twelve times that is not the case's price.
        return fields.Price is null && fact.Cause.Terms is { Paid: not null } typed
            && EnteredFigures.CostOf(fact.Amount, was, ingredient.Sizes) is { } paid
            ? fact with { Cause = fact.Cause with { Terms = typed with { Paid = paid } } }
            : fact;
    }
}

using Foodi.Domain.Stock.Restating;

namespace Foodi.Domain.Stock.Ledgers;

/// <summary>
/// The one way into the ledgers, for one write. A fact on which nothing later depends is appended. Anything else
/// restates its ingredient from that moment on.
/// </summary>
internal sealed class Ledger
{
    private static readonly Conflict OutOfRange =
        new("out_of_range", "That would make more stock, or stock worth more, than Foodi can record.");

    private readonly ILedgerBook book;
    private readonly Stamp by;
    private readonly PendingMovements pending;
    private readonly StockAlerts alerts = new();
    private readonly BatchCosts batches = new();

    private Ledger(ILedgerBook book, Stamp by) => (this.book, this.by, pending) = (book, by, new(book, by));

    /// <summary>Does some work on the ledgers, and then all that follows from it: batches' costs, and alerts.</summary>
    public static async Task<Result<T>> Run<T>(ILedgerBook book, Stamp by, Func<Ledger, Task<T>> work)
    {
        var ledger = new Ledger(book, by);
        try
        {
            var made = await work(ledger);
            await ledger.Finish();
            return new Result<T>(made);
        }
        catch (OverflowException)
        {
            return OutOfRange;
        }
    }

    public async Task<Moved> Post(Ingredient ingredient, Entry entry)
    {
        entry = AsOfNow(entry);
        return ingredient.CanAppend(entry)
            ? Append(ingredient, entry)
            : await Restate(ingredient, new LedgerChange { Entered = entry });
    }

    /// <summary>Posts what another till has sold, as one movement for each day.</summary>
    /// <param name="sales">In the order of their times. One with a positive amount is a refund.</param>
    /// <param name="changes">What sales that are in the ledger take besides, or give back.</param>
    public async Task Post(Ingredient ingredient, IReadOnlyList<SalePart> sales, IReadOnlyList<SalePart> changes)
    {
        if (changes is [] && ingredient.CanAppend(sales))
        {
            Append(ingredient, sales);
        }
        else
        {
            await Apply(ingredient, new LedgerChange { Sales = sales, ChangesToSales = changes });
        }

        foreach (var givenBack in sales.Concat(changes).Where(part => part.Amount >= Quantity.Zero))
        {
            ingredient.NoteMoreThanUse(givenBack.At!.Value);
        }

        await pending.SaveIfMany();
    }

    /// <param name="replacement">What is entered in its place, if anything.</param>
    /// <returns>The replacement or, if there is none, the movement that cancels the fact.</returns>
    public Task<Moved> StrikeOut(Ingredient ingredient, Movement fact, Entry? replacement = null) =>
        Restate(ingredient, new LedgerChange { StruckOut = fact, Entered = replacement is null ? null : AsOfNow(replacement) });

    /// <summary>Replays an ingredient with a change to its facts, and appends what makes its ledger agree.</summary>
    public async Task<(Restatement Restatement, List<Movement> Own)> Apply(Ingredient ingredient, LedgerChange change)
    {
        alerts.Watch(ingredient);
        var window = await WindowFor(ingredient, change);
        var restatement = new Restatement(window, change, book.Merchant.Calendar, by.At);
        ingredient.Follow(restatement, window.From);
        batches.Note(restatement.Differences);
        return (restatement, pending.Append(ingredient, restatement));
    }

    /// <summary>
    /// Facts that this write has entered, with the movements that bring them to what they now cost. One ingredient may
    /// be prepped from another, so entering one fact can change the cost of the others.
    /// </summary>
    public async Task<List<Movement>> WithRestatements(IEnumerable<Movement> facts)
    {
        await batches.Follow(book, this);
        return
        [
            .. from fact in facts
               from line in pending.Of(fact.Ingredient!)
               where line == fact || line.FactSequence == fact.Sequence
               select line,
        ];
    }

    /// <summary>Moves what an ingredient's ledger has after this write's time to that time.</summary>
    public async Task Redate(Ingredient ingredient, Redating redating)
    {
        alerts.Watch(ingredient);
        var window = await WindowFor(ingredient, new LedgerChange());
        foreach (var line in redating.LinesFor(window, ingredient.MovementCount))
        {
            var movement = pending.Append(ingredient, line);
            if (movement is { ReplacesId: not null, Kind: MovementKind.Delivery or MovementKind.Return })
            {
                ingredient.Changes.Record(new GoodsRedated(movement));
            }
        }

        ingredient.TurnBackTo(by.At);
        await Apply(ingredient, new LedgerChange { Since = redating.ReplayFrom(window) });
    }

    private Entry AsOfNow(Entry entry) => entry with
    {
        Cause = entry.Cause.HappenedAt > by.At ? entry.Cause with { HappenedAt = null } : entry.Cause,
        LastOrderNumber = entry.LastOrderNumber ?? book.Merchant.LastOrderNumber,
    };

    private Task<LedgerWindow> WindowFor(Ingredient ingredient, LedgerChange change) =>
        new WindowReader(book, ingredient, pending.Of(ingredient)).Read(change, by.At);

    private async Task<Moved> Restate(Ingredient ingredient, LedgerChange change)
    {
        var (restatement, own) = await Apply(ingredient, change);
        if (change.Entered is { } entry)
        {
            NoteMoment(ingredient, entry);
        }

        return new Moved(own[^1], ingredient) { Meanwhile = restatement.Meanwhile };
    }

    private Moved Append(Ingredient ingredient, Entry entry)
    {
        // Opening stock that is low, or below zero, has not fallen there.
        if (entry.Fact is not Opened)
        {
            alerts.Watch(ingredient);
        }

        var posting = ingredient.Valuation.Apply(entry.Fact);
        var movement = pending.Append(ingredient, FactRows.Write(entry, posting));
        if (posting.Revaluation != 0)
        {
            var cause = new MovementCause(movement.Moment, posting.RevaluationReason);
            pending.Append(ingredient, new NewMovement(
                MovementRole.Consequence, MovementKind.Revaluation, Quantity.Zero, posting.Revaluation, cause));
        }

        ingredient.Follow(posting, (entry.Fact as Opened)?.At ?? movement.Place.At);
        NoteMoment(ingredient, entry);
        return new Moved(movement, ingredient);
    }

    private void Append(Ingredient ingredient, IReadOnlyList<SalePart> sales)
    {
        alerts.Watch(ingredient);
        ingredient.ReportFrom(sales[0].At!.Value);
        var costed = sales.Select(sale => sale with { Cost = ingredient.WorthOf(sale.Amount) });
        foreach (var day in DaySums.OfSales(costed, book.Merchant.Calendar))
        {
            pending.Append(ingredient, day);
        }
    }

    private void NoteMoment(Ingredient ingredient, Entry entry)
    {
        if ((entry.Fact is Opened opened ? opened.At : entry.Cause.HappenedAt ?? by.At) is not { } at)
        {
            return;
        }

        ingredient.ReportFrom(at);
        if (entry.Fact is not Consumed)
        {
            ingredient.NoteMoreThanUse(at);
        }
    }

    private async Task Finish()
    {
        await batches.Follow(book, this);
        foreach (var ingredient in pending.Ingredients.Where(each => !each.HoldsStock).ToList())
        {
            await this.WriteOff(ingredient, ReasonCode.NoLongerStocked);
        }

        alerts.Review(pending);
    }
}

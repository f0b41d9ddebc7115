using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Merchants;
using Foodi.Web.Buying.Invoices;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Buying.Credits;

/// <summary>A credit note as it is being typed. Each line is linked to the claim, return or price that it is for.</summary>
internal sealed class CreditNoteForm(Currency currency, CreditNoteStart? start = null)
{
    /// <summary>What the draft last gave.</summary>
    private StatedCredits given = new([], 0, 0, null);

    public int? SupplierId { get; private set; }

    /// <summary>The supplier whose claims, returns and prices have been read. A draft can bring back another.</summary>
    public int? OfferedFor { get; private set; }

    public List<Creditable> Offered { get; private set; } = [];

    public string Number { get; set; } = start?.Number ?? "";

    public TypedTime When { get; } = new() { Text = start?.When };

    public string OtherCosts { get; set; } = "";

    public string Tax { get; set; } = "";

    /// <summary>What the paper says, to hold the lines against.</summary>
    public string PaperTotal { get; set; } = "";

    public List<CreditRow> Rows { get; private set; } = [];

    /// <summary>Errors come numbered by these.</summary>
    public List<CreditRow> TickedRows => Rows.FindAll(row => row.IsTicked);

    /// <summary>A draft's goods for which nothing is ticked.</summary>
    public List<StatedCredit> Unplaced => given.Lines.FindAll(line => !TickedRows.Exists(row =>
        row.DraftLine is null ? row.For.IngredientId == line.IngredientId : row.DraftLine == line.Position));

    public decimal Total => TickedRows.Sum(row => PaperFigures.Read(row.Total) ?? row.ExpectedTotal(currency) ?? 0)
        + (PaperFigures.Read(OtherCosts) ?? 0)
        + (PaperFigures.Read(Tax) ?? 0);

    /// <summary>By how much the paper is above the lines. Null if its total has not been typed.</summary>
    public decimal? Difference => PaperFigures.Read(PaperTotal) - Total;

    /// <summary>Lists what is owed, with the claims ticked unless a draft says which are meant.</summary>
    /// <param name="invoiceId">Only this invoice's claims are ticked. Null for all.</param>
    public void Start(int supplierId, List<Creditable> offered, int? invoiceId)
    {
        // The browser can send one choice twice, and the second must not undo what was ticked since.
        if (supplierId == SupplierId)
        {
            return;
        }

        (SupplierId, Rows, given) = (supplierId, [], given with { Lines = [] });
        Follow(offered);
        foreach (var row in Rows.Where(row => start is null && row.For.Reason == CreditReason.Claim))
        {
            row.IsTicked = invoiceId is null || row.For.InvoiceId == invoiceId;
        }
    }

    /// <summary>Changes only what the draft now gives otherwise, so that what was typed over stays.</summary>
    public void Fill(StatedCredits now)
    {
        foreach (var line in given.Lines.Except(now.Lines))
        {
            Untick(line);
        }

        foreach (var line in now.Lines.Except(given.Lines))
        {
            Tick(line);
        }

        if (now.OtherCosts != given.OtherCosts)
        {
            OtherCosts = AsTyped((PaperFigures.Read(OtherCosts) ?? 0) + now.OtherCosts - given.OtherCosts);
        }

        Tax = now.Tax == given.Tax ? Tax : AsTyped(now.Tax);
        PaperTotal = now.Total == given.Total ? PaperTotal : AsTyped(now.Total ?? 0);
        given = now;
    }

    /// <summary>Takes in what is owed now. A ticked row stays as it is.</summary>
    public void Follow(List<Creditable> offered)
    {
        (OfferedFor, Offered) = (SupplierId, offered);
        List<CreditRow> owed =
        [
            .. offered
                .Where(each => each.Reason != CreditReason.LowerPrice)
                .Select(each => Rows.Find(row => each.IsSameAs(row.For) && (row.IsTicked || row.For == each)) ?? new(each)),
        ];
        Rows = [.. owed.Union(TickedRows)];
    }

    /// <summary>Whether someone else has settled it since it was ticked.</summary>
    public bool IsGone(CreditRow row) =>
        OfferedFor == SupplierId && row.For.Reason != CreditReason.LowerPrice && !Offered.Exists(row.For.IsSameAs);

    public void LowerPrice(Creditable billed)
    {
        var typed = Rows.Find(row => billed.IsSameAs(row.For));
        var stated = Unplaced.FindAll(line => line.IngredientId == billed.IngredientId) is [var only] ? only : null;
        var total = typed?.Total ?? stated?.Total.AsTyped(currency) ?? "";
        var added = new CreditRow(billed) { IsTicked = true, IsNew = true, Total = total, DraftLine = stated?.Position };
        Rows = [.. Rows.Where(row => row != typed), added];
    }

    public void Keep(DraftFields draft)
    {
        SupplierId = draft.Number("supplier", SupplierId);
        (Number, Tax, PaperTotal) = (draft.Text("number", Number), draft.Text("tax", Tax), draft.Text("paper total", PaperTotal));
        (OtherCosts, given) = (draft.Text("other costs", OtherCosts), draft.Snapshot("given", given) ?? given);
        When.Keep(draft);

        // Only ticked rows are in a draft, so that a new claim is no unsaved change.
        var (before, ticked) = (TickedRows, TickedRows);
        draft.Rows("lines", ticked, () => new CreditRow(), (row, fields) => row.Keep(fields));
        if (!ticked.SequenceEqual(before) || OfferedFor != SupplierId)
        {
            Rows = ticked.FindAll(row => row.For is not null);
        }
    }

    public CreditNoteFields Read(FieldErrors errors, TradingCalendar calendar) => new(
        SupplierId,
        Number,
        [.. TickedRows.Select((row, i) => ReadLine(errors, $"lines[{i}]", row))],
        When.Read(errors, "happened_at", calendar),
        TickedRows.Select(row => row.For.InvoiceId).Distinct().ToList() is [var only] ? only : null,
        errors.Typed("tax_total", Tax),
        start?.DraftId,
        errors.Typed("other_costs", OtherCosts));

    private string AsTyped(decimal sum) => sum == 0 ? "" : sum.AsTyped(currency);

    private void Untick(StatedCredit line) =>
        Rows = [.. Rows.Select(row => row.DraftLine == line.Position ? new CreditRow(row.For) : row)];

    // A line ticks its claim or return only where one alone can be meant.
    private void Tick(StatedCredit line)
    {
        var owed = Rows.FindAll(row =>
            !row.IsTicked && row.For.IngredientId == line.IngredientId && line.Amount < row.For.Amount + Quantity.Trace);
        var exact = owed.FindAll(row => row.For.Amount.IsAbout(line.Amount!.Value));
        if ((exact is [] ? owed : exact) is [var only])
        {
            (only.IsTicked, only.DraftLine) = (true, line.Position);
            (only.Amount, only.Total) = (line.Amount!.Value.In(only.For.Unit).AsTyped(), line.Total.AsTyped(currency));
        }
    }

    private CreditLineFields ReadLine(FieldErrors errors, string field, CreditRow row)
    {
        if (IsGone(row))
        {
            errors.Add($"{field}.claim_id", "This is no longer owed: someone may have entered its credit note. Untick it.");
        }

        return new CreditLineFields(
            row.For.IngredientId,
            errors.Typed($"{field}.total", row.Total) ?? row.ExpectedTotal(currency),
            row.HasAmount ? errors.Required($"{field}.quantity", row.Amount) : null,
            row.For.Unit.Symbol,
            ClaimId: row.For.Reason == CreditReason.Return ? null : row.For.Id,
            ReturnMovementId: row.For.Reason == CreditReason.Return ? row.For.Id : null);
    }
}

using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Merchants;
using Foodi.Web.Buying.Invoices;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Buying.Credits;

/// <summary>A credit note as it is being typed. Each line is linked to the claim, return or price that it is for.</summary>
internal sealed class CreditNoteForm(Currency currency)
{
    private CreditNoteStart? start;

    public int? SupplierId { get; private set; }

    /// <summary>The supplier whose claims, returns and prices have been read. A draft can bring back another.</summary>
    public int? OfferedFor { get; private set; }

    public List<Creditable> Offered { get; private set; } = [];

    public string Number { get; set; } = "";

    public TypedTime When { get; } = new();

    public string Tax { get; set; } = "";

    /// <summary>What the paper says, to hold the lines against.</summary>
    public string PaperTotal { get; set; } = "";

    public List<CreditRow> Rows { get; private set; } = [];

    /// <summary>Errors come numbered by these.</summary>
    public List<CreditRow> TickedRows => Rows.FindAll(row => row.IsTicked);

    public decimal Total =>
        TickedRows.Sum(row => PaperFigures.Read(row.Total) ?? row.ExpectedTotal(currency) ?? 0) + (PaperFigures.Read(Tax) ?? 0);

    /// <summary>By how much the paper is above the lines. Null if its total has not been typed.</summary>
    public decimal? Difference => PaperFigures.Read(PaperTotal) - Total;

    /// <summary>Lists what is owed, with the claims ticked.</summary>
    /// <param name="invoiceId">Only this invoice's claims are ticked. Null for all.</param>
    public void Start(int supplierId, List<Creditable> offered, int? invoiceId)
    {
        // The browser can send one choice twice, and the second must not undo what was ticked since.
        if (supplierId == SupplierId)
        {
            return;
        }

        (SupplierId, Rows) = (supplierId, []);
        Follow(offered);
        foreach (var row in Rows.Where(row => row.For.Reason == CreditReason.Claim))
        {
            row.IsTicked = invoiceId is null || row.For.InvoiceId == invoiceId;
        }
    }

    /// <summary>Ticks what a draft's lines are for, where only one claim or return can be meant.</summary>
    public void Fill(CreditNoteStart from)
    {
        (start, Number, When.Text) = (from, from.Number, from.When);
        (Tax, PaperTotal) = (from.Tax == 0 ? "" : from.Tax.AsTyped(currency), from.Total?.AsTyped(currency) ?? "");
        Rows.ForEach(row => row.IsTicked = false);
        foreach (var line in from.Lines)
        {
            var owed = Rows.FindAll(row =>
                !row.IsTicked && row.For.IngredientId == line.IngredientId && line.Amount < row.For.Amount + Quantity.Trace);
            var exact = owed.FindAll(row => row.For.Amount.IsAbout(line.Amount!.Value));
            if ((exact is [] ? owed : exact) is [var only])
            {
                only.IsTicked = true;
                (only.Amount, only.Total) = (line.Amount!.Value.In(only.For.Unit).AsTyped(), line.Total.AsTyped(currency));
            }
        }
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
        var stated = start?.Lines.FindAll(line => line.IngredientId == billed.IngredientId) is [var only] ? only : null;
        var total = typed?.Total ?? stated?.Total.AsTyped(currency) ?? "";
        var added = new CreditRow(billed) { IsTicked = true, IsNew = true, Total = total };
        Rows = [.. Rows.Where(row => row != typed), added];
    }

    public void Keep(DraftFields draft)
    {
        SupplierId = draft.Number("supplier", SupplierId);
        (Number, Tax, PaperTotal) = (draft.Text("number", Number), draft.Text("tax", Tax), draft.Text("paper total", PaperTotal));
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
        start?.DraftId);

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

using Foodi.Data.Drafts;
using Foodi.Domain.Drafts;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Foodi.Web.Screens;
using Foodi.Web.Screens.Forms;

namespace Foodi.Web.Buying.Drafts;

/// <summary>A draft as the parts of its page share it.</summary>
public sealed class OpenDraft
{
    /// <summary>A paper has a day and no time.</summary>
    private static readonly TimeOnly Midday = new(12, 0);

    internal OpenDraft(DraftSummary summary) => (Summary, Rate) = (summary, summary.Rate);

    internal event Action? ShownChanged;

    internal DraftSummary Summary { get; set; }

    /// <summary>As they are matched for <see cref="SupplierId"/>.</summary>
    internal List<DraftLine> Lines { get; set; } = [];

    internal int? SupplierId { get; set; }

    /// <summary>What its lines can be matched to.</summary>
    internal Dictionary<int, IngredientSummary> Ingredients { get; set; } = [];

    /// <summary>What one of the paper's currency is in the restaurant's. Null until someone has said.</summary>
    internal decimal? Rate { get; set; }

    /// <summary>The line that is marked on the original.</summary>
    internal int? Shown { get; private set; }

    internal void Show(int? line)
    {
        Shown = line;
        ShownChanged?.Invoke();
    }

    internal Refusal? ObjectionToEnteringAs(int? supplierId) =>
        supplierId is null ? new Invalid("supplier_id", "Choose whose it is.")
        : Lines is not [] && supplierId != SupplierId ? new Invalid("supplier_id", "Check this supplier's lines first.")
        : Lines.Count(line => line.Match.IsOpen()) is > 0 and var open
            ? new Invalid("to_match", $"{Wording.Count(open, "line is", "lines are")} still to match.")
        : null;

    /// <returns>Null if nothing could be read.</returns>
    internal DraftSums? SumsIn(Currency currency) => Summary.Paper is { } paper
        ? DraftSums.Of(paper, Lines.ConvertAll(line => line.Match.Meaning), currency, Rate ?? 1)
        : null;

    /// <returns>Null, which means now, unless its date is a day that is over.</returns>
    internal string? WhenAt(MerchantSummary merchant, DateTimeOffset now) =>
        Summary.Paper?.Date is { } day && day < merchant.DayOf(now) ? TypedTime.Format(day.ToDateTime(Midday)) : null;
}

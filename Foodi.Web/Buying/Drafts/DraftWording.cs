using Foodi.Domain.Drafts;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Reading;
using Foodi.Web.Screens;
using Foodi.Web.Screens.Forms;
using Foodi.Web.Screens.Parts;

namespace Foodi.Web.Buying.Drafts;

internal static class DraftWording
{
    public static string Title(this DraftSummary draft) =>
        new[] { draft.Supplier?.Name ?? draft.Paper?.SupplierName, draft.Paper?.Number }.OfType<string>().ToList() is [_, ..] parts
            ? string.Join(", ", parts)
            : draft.FileName ?? "Draft";

    public static (Tone Tone, string Text) State(this DraftSummary draft) => draft switch
    {
        { Status: DraftStatus.Reading } => (Tone.Plain, "Reading…"),
        { Paper: null } => (Tone.Bad, "Unreadable"),
        _ when draft.Paper.AddsUp() => (Tone.Good, "Adds up"),
        _ => (Tone.Warn, draft.Paper.Difference() is null ? "To check" : "Does not add up"),
    };

    /// <summary>In the paper's own currency.</summary>
    public static string MoneyOn(this CurrentUser user, ReadPaper paper, decimal amount)
    {
        var currency = new Currency(paper.CurrencyBesides(user.Merchant.Currency) ?? user.Merchant.Currency.Code);
        return Wording.Money(amount, currency, currency.Decimals);
    }

    public static string Verdict(this CurrentUser user, ReadPaper paper) => paper.Difference() switch
    {
        null when paper.Lines is [] => "No lines were found. Type them from the original.",
        null => "No total was found, so check the lines against the original.",
        0 => "The lines that were read add up to the printed total.",
        var gap => $"The lines that were read come to {user.MoneyOn(paper, Math.Abs(gap.Value))} "
            + $"{(gap * DraftSums.SignOf(paper) > 0 ? "less" : "more")} than the printed total. "
            + "Check them against the original.",
    };

    /// <summary>"2 CS, 6x2 KG, at 31.40".</summary>
    public static string Figures(this PaperLine line) => string.Join(
        ", ",
        new[]
        {
            $"{line.Quantity?.AsTyped()} {line.Unit}",
            line.Pack,
            line.Weight is { } weight ? $"{weight.AsTyped()} {line.WeightUnit}" : null,
            line.UnitPrice is { } price ? $"at {price}" : null,
        }.Select(part => part?.Trim()).Where(part => !string.IsNullOrEmpty(part)));
}

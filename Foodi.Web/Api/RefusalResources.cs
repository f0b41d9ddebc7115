using Foodi.Domain.Imports;
using Foodi.Domain.Stock;

namespace Foodi.Web.Api;

internal sealed record ShortageResource(
    string Sku,
    string Name,
    decimal Needed,
    decimal Available,
    string Unit,
    IReadOnlyList<PossiblePortions> Possible)
{
    public static ShortageResource Of(Shortage shortage) => new(
        shortage.Sku,
        shortage.Name,
        shortage.Needed.In(shortage.Unit),
        shortage.Available.In(shortage.Unit),
        shortage.Unit.Symbol,
        shortage.Possible);
}

/// <param name="Option">The query parameter that settles it, with one of the <paramref name="Choices"/>.</param>
internal sealed record FaultResource(
    int? Row,
    string? Column,
    string Message,
    string? Option,
    IEnumerable<Answer>? Choices)
{
    public static FaultResource Of(FileFault fault) =>
        new(fault.Row, fault.Column, Explain(fault), fault.Question?.Option, fault.Question?.Answers);

    public static Dictionary<string, string[]> ByPlace(FaultyFile file) =>
        file.Faults.GroupBy(fault => fault.Place, Explain).ToDictionary(faults => faults.Key, faults => faults.ToArray());

    private static string Explain(FileFault fault) => fault.Explain((option, values) => $"the option {option}={values}");
}

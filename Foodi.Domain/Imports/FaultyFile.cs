namespace Foodi.Domain.Imports;

public sealed record Answer(string Value, string Label);

/// <summary>Something that only the user can know, and the option by which they say it.</summary>
public sealed record Question(string Option, string Text, IReadOnlyList<Answer> Answers);

/// <summary>A question that Foodi answered itself, on good grounds, and says so.</summary>
public sealed record Assumption(Question Question, string Value, string Note);

/// <param name="Row">Null for a fault of the whole file.</param>
/// <param name="Column">Its header, as the file has it.</param>
/// <param name="Question">Set when the cell is not wrong, but can be read in several ways.</param>
public sealed record FileFault(int? Row, string? Column, string Message, Question? Question = null)
{
    internal string Place => (Row, Column) switch
    {
        (null, _) => "file",
        (_, null) => $"row {Row}",
        _ => $"row {Row}, column {Column}",
    };

    /// <param name="spell">Writes an option and its value as this caller would give them.</param>
    internal string Explain(Func<string, string, string> spell) => Question is null
        ? Message
        : $"{Message} Settle it with {spell(Question.Option, string.Join('|', Question.Answers.Select(a => a.Value)))}.";
}

/// <param name="Faults">
/// In the order of their rows, and at most <see cref="MaxListed"/> of the <paramref name="Total"/>.
/// </param>
/// <param name="Layout">Null if the file could not be read as a table.</param>
internal sealed record FaultyFile(IReadOnlyList<FileFault> Faults, int Total, FileLayout? Layout) : Refusal(
    "validation_failed",
    $"The file has {(Total == 1 ? "a fault" : $"{Total:N0} faults")}, so nothing was imported. {Layout?.Assumed?.Note}"
        .TrimEnd())
{
    public const int MaxListed = 10_000;

    public FaultyFile(string message, int? row = null, Question? question = null)
        : this([new FileFault(row, null, message, question)], 1, null)
    {
    }
}

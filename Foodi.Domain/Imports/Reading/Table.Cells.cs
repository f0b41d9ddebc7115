namespace Foodi.Domain.Imports.Reading;

/// <param name="Unit">The one that its cell or its header names, if either does.</param>
internal readonly record struct Amount(decimal Number, Unit? Unit);

// A cell that can be read only one way is read so. One that can be read two ways goes by the user's option, then by
// what the file's other cells prove, then by the habit of the system that wrote it. Failing those, it is a question.
internal sealed partial class Table
{
    private static readonly string[] Nothing = ["-", "–", "—", "n/a", "na", "null", "none"];

    private static readonly string[] CurrencyWords =
        "r kr fr zl kc ft lei rs rm rp sr kd us euro رس دك ريال руб".Split(' ');

    private readonly string? decimalMark;

    /// <summary>A number that may have its unit beside it.</summary>
    public Amount? Amount(Line line, Field field)
    {
        if (Written(line, field) is not var (number, words))
        {
            return null;
        }

        var unit = words == "" ? layout.Columns.GetValueOrDefault(field)?.Unit : UnitNamed(line, field, words, own: null);
        if (words == ""
            && unit is not null
            && field.Name == Fields.Stock.Name
            && UnitWords.Find(line.Text(Fields.Unit) ?? unit.Symbol) != unit)
        {
            Fault(line, field, $"The header says {unit}, but the row says {Clip(line.Text(Fields.Unit)!)}.");
        }

        return words == "" || unit is not null ? new Amount(number, unit) : null;
    }

    /// <summary>A price, with the unit that it is per if it says so: "€2.50/kg".</summary>
    public Amount? Money(Line line, Field field)
    {
        if (Written(line, field) is not var (number, words))
        {
            return null;
        }

        var parts = $" {words}".Split(["/", " per "], StringSplitOptions.TrimEntries);
        var per = parts is [_, var word] ? UnitWords.Find(word)
            : line.IsCostInUnit ? null
            : layout.Columns.GetValueOrDefault(field)?.Unit;
        var isMoney =
            parts[0] == "" || Currency.Find(parts[0]) is not null || CurrencyWords.Contains(Header.KeyOf(parts[0]));
        return isMoney && (parts is [_] || (parts is [_, _] && per is not null))
            ? new Amount(number, per)
            : Unreadable<Amount>(line, field, "is not a price");
    }

    public decimal? Number(Line line, Field field, string mayEndIn = "") =>
        Written(line, field) is not var (number, words) ? null
        : words == "" || words.Equals(mayEndIn, StringComparison.OrdinalIgnoreCase) ? number
        : Unreadable<decimal>(line, field, "is not a plain number");

    public int? Whole(Line line, Field field) => Number(line, field, mayEndIn: "x") switch
    {
        null => null,
        { } number when number % 1 == 0 => (int)Math.Clamp(number, int.MinValue, int.MaxValue),
        _ => Unreadable<int>(line, field, "is not a whole number"),
    };

    public bool? Flag(Line line, Field field, string otherwise = "is neither yes nor no") =>
        Header.KeyOf(line.Text(field) ?? "") switch
        {
            "" => null,
            "y" or "yes" or "true" or "1" or "x" or "j" or "ja" or "s" or "si" or "sim" or "oui" or "wahr" or "vrai" =>
                true,
            "n" or "no" or "false" or "0" or "nein" or "non" or "nao" or "falsch" or "faux" => false,
            _ => Unreadable<bool>(line, field, otherwise),
        };

    /// <summary>The unit that a line's own column gives, if it gives one.</summary>
    /// <param name="own">That of the line's ingredient, if it has one already.</param>
    public Unit? UnitIn(Line line, Field field, Unit? own) =>
        line.Text(field) is { } word ? UnitNamed(line, field, word, own) : null;

    /// <summary>What the user has said that a word stands for or, if there is no word, that a line's unit is.</summary>
    public string? AnswerFor(Line line, string? word) => word is null
        ? options[$"{ImportOptions.Unit}.{line.Number}"] ?? options[ImportOptions.Unit]
        : options[OptionFor(word)];

    /// <summary>A pack as a price list gives it, in one column or in two.</summary>
    /// <returns>Null if it gives none, or one that is faulty.</returns>
    public (int? Count, Amount Each)? PackIn(Line line)
    {
        var (pack, size) = (line.Text(Fields.PackSize), line.Text(Fields.ItemSize));
        var (field, inTwo) = (
            pack is null ? Fields.ItemSize : Fields.PackSize,
            size?.Any(char.IsDigit) == true && pack?.All(char.IsAsciiDigit) == true);
        if ((inTwo ? $"{pack} x {size}" : pack ?? size) is not { } text)
        {
            return null;
        }

        if (WrittenPack.IsAmbiguous(text))
        {
            Fault(line, field, $"\"{Clip(text)}\" could be a fraction. Write it as 1 x 2 kg, or as 0.5 kg.");
            return null;
        }

        var written = WrittenPack.Read(text);
        return Amount(written.Each == text ? line : line.With(field, written.Each), field) is { } each
            ? (written.Count, each)
            : null;
    }

    /// <summary>For a line that names no unit: the one that the user has given, or else a question.</summary>
    public Unit? MissingUnit(Line line, string name, Unit? own)
    {
        var given = AnswerFor(line, word: null);
        if ((given == UnitWords.Own ? own : UnitWords.Find(given ?? "")) is { } unit)
        {
            return unit;
        }

        // Pieces come in only one unit.
        if (own != Unit.Piece)
        {
            var question =
                new Question(ImportOptions.Unit, "Which unit is meant where none is given?", UnitAnswers(own));
            Fault(line, Fields.Unit, $"{Clip(name)} has no unit.", question);
        }

        return own == Unit.Piece ? own : null;
    }

    private static string? TheOnly(IEnumerable<string?> proved) =>
        proved.OfType<string>().Distinct().Take(2).ToList() is [var one] ? one : null;

    private static string OptionFor(string word) => $"{ImportOptions.Unit}.{Header.KeyOf(Clip(word))}";

    private List<Answer> UnitAnswers(Unit? own) =>
    [
.. own is null ? [] : new[] { new Answer(UnitWords.Own, "The ingredient's own") },
        .. layout.Kind == ImportKind.Count ? new[] { new Answer(ImportOptions.PerPack, "Its packs") } : [],
        .. Unit.All.Select(unit => new Answer(unit.Symbol, unit.Label)),
    ];

    private string? MarkProvedBy(List<Line> lines) => TheOnly(
        from field in layout.Columns.Keys
        where field.IsNumber
        from line in lines
        select WrittenNumber.Read(line[field])?.Mark);

    private (decimal Number, string Words)? Written(Line line, Field field)
    {
        if (line.Text(field) is not { } text
            || Nothing.Contains(text.Trim('$', '€', '£', ' '), StringComparer.OrdinalIgnoreCase))
        {
            return null;
        }

        if (WrittenNumber.Read(line[field]) is not { } written)
        {
            return Unreadable<(decimal, string)>(line, field, "is not a number");
        }

        var mark = decimalMark
            ?? (layout.Origin.WritesPoints && written.WithPoint < written.WithComma ? ImportOptions.Point : null);
        if (written.IsAmbiguous && mark is null)
        {
            var (point, comma) = (Spell(written.WithPoint), Spell(written.WithComma));
            var question = new Question(
                ImportOptions.Decimal,
                $"Which number is {text}?",
                [new(ImportOptions.Point, point), new(ImportOptions.Comma, comma)]);
            Fault(line, field, $"\"{text}\" could be {point} or {comma}.", question);
            return null;
        }

        return (
            ((mark == ImportOptions.Comma ? written.WithComma : null) ?? written.WithPoint ?? written.WithComma)!.Value,
            written.Words);

        // One reading is always below a thousand and the other whole, so words can tell them apart in any language.
        static string Spell(decimal? number) => Math.Abs(number!.Value) >= 1000
            ? $"{number:0} (thousands)"
            : $"{number.Value.Trimmed()} (a decimal)";
    }

    private Unit? UnitNamed(Line line, Field field, string word, Unit? own)
    {
        if (UnitWords.Find(word) is { } known)
        {
            return UnitWords.BritishFor(word) is { } british ? UsOrBritish(word, known, british) : known;
        }

        var option = OptionFor(word);
        var meant = word == UnitWords.Own ? word : options[option];
        if ((meant == UnitWords.Own ? own : UnitWords.Find(meant ?? "")) is { } unit)
        {
            return unit;
        }

        // "500 g" and "dozen" are so many of a unit, which no answer would put right.
        var question = word.Any(char.IsDigit) || UnitWords.IsMultiple(word)
            ? null
            : new Question(option, $"Which unit is \"{Clip(word)}\"?", UnitAnswers(own));
        var advice = question is null ? $" Write the row in one of: {string.Join(", ", Unit.All)}." : "";
        Fault(line, field, $"\"{Clip(word)}\" is not a unit that Foodi knows.{advice}", question);
        return null;
    }

    private Unit UsOrBritish(string word, Unit us, Unit british)
    {
        var option = OptionFor(word);
        if (options[option] is null && !Assumptions.Exists(assumed => assumed.Question.Option == option))
        {
            Answer[] answers = [new(us.Symbol, us.Label), new(british.Symbol, british.Label)];
            Assumptions.Add(new Assumption(
                new Question(option, $"Is \"{Clip(word)}\" the US measure, or the UK one?", answers),
                us.Symbol,
                $"\"{Clip(word)}\" is read as the US measure. For the UK one, set {option} to {british.Symbol}."));
        }

        return UnitWords.Find(options[option] ?? "") ?? us;
    }

    private T? Unreadable<T>(Line line, Field field, string why)
        where T : struct
    {
        Fault(line, field, line.Text(field) is { } text ? $"\"{Clip(text)}\" {why}." : FieldErrors.Required);
        return null;
    }
}

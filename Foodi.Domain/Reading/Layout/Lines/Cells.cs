using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>Divides the tokens of one line between its fields. Each takes from what the earlier ones left.</summary>
internal sealed class Cells
{
    private const double WidestGap = 4.5;

    private readonly Grid grid;
    private readonly List<Token> left;

    public Cells(Entry line, Grid grid)
    {
        this.grid = grid;
        Line = line;
        Measure = Measure.Of(line, grid);
        left = [.. line.Main.Tokens.Where(token => token.Box != line.Amount.Box)];
        left.RemoveAll(token => token == Measure.Price?.Token || token == Measure.Quantity || token == Measure.Weight);
        Unit = TakeUnit();
        Description = TakeDescription();
        Pack = TakePack();
        Code = left.Concat(line.Tokens.Except(line.Main.Tokens))
            .Where(token => token != Measure.Quantity && token != Measure.Price?.Token && token.Box != line.Amount.Box)
            .Where(token => Units.IsCode(token) || IsShortCode(token))
            .MinBy(token => (Units.IsBarcode(token), grid.Above(token) != Caption.Code, token.Letters > 0));
    }

    public Entry Line { get; }

    public Measure Measure { get; }

    public string? Unit { get; }

    public IReadOnlyList<Token> Description { get; }

    public string? Pack { get; }

    public Token? Code { get; }

    private bool IsShortCode(Token token) =>
        grid.Above(token) == Caption.Code
        && token.Text.Length > 1
        && token.Text.Any(char.IsAsciiDigit)
        && token.Number is not { Decimals: > 0 };

    private string? TakeUnit()
    {
        var beside = Measure.UnitAfter(Measure.Quantity, Line);
        var startsDescription = beside is not null
            && grid.Descriptions?.Overlap(beside.Box) > 0
            && grid.Above(beside) != Caption.Unit;
        var unit = (startsDescription ? null : beside)
            ?? left.Find(token => Units.IsUnit(token.Text) && grid.Above(token) == Caption.Unit)
            ?? (Measure.Weight is null ? LoneUnit() : null);
        left.RemoveAll(token => token == unit);
        return Measure.Quantity?.Number?.Unit ?? unit?.Text;
    }

    private Token? LoneUnit() =>
        Phrase.Split(left).Find(phrase => phrase.Tokens is [var only] && Units.IsUnit(only.Text))?.Tokens[0];

    private List<Token> TakeDescription()
    {
        var phrases = Phrase.Split(left);
        var named = phrases.FindAll(phrase => phrase.Tokens.Any(Entry.IsName));
        var first = named.Find(phrase => grid.Descriptions?.Overlap(phrase.Box) > 0)
            ?? named.MaxBy(phrase => phrase.Letters);
        if (first is null)
        {
            return [];
        }

        // A description can have a wide space in it.
        var words = first.Tokens.ToList();
        foreach (var next in phrases.SkipWhile(phrase => phrase != first).Skip(1))
        {
            if (next.Box.Left < grid.DescriptionsEnd && words[^1].GapTo(next.Tokens[0]) < WidestGap)
            {
                words.AddRange(next.Tokens);
            }
        }

        words = [.. words.SkipWhile(IsBeforeDescription).TakeWhile(token => !Units.IsBarcode(token))];
        left.RemoveAll(words.Contains);
        return words;
    }

    private bool IsBeforeDescription(Token token) =>
        (grid.Descriptions is { } column
            && token.Box.Right <= column.Left
            && (token.Number is not null || Units.IsCode(token) || Units.IsPack(token) || Units.IsUnit(token.Text)))
        || (token.Text.Length >= 5 && token.Text.All(char.IsAsciiDigit));

    private static bool IsPartOfPack(Token token) =>
        Units.IsPack(token)
        || Units.IsUnit(token.Text)
        || token.Text is "x" or "X" or "/" or "g" or "G"
        || (token.Text.Any(char.IsAsciiDigit) && !Units.IsCode(token));

    private string? TakePack()
    {
        var pack = left.FindAll(token => token == Measure.Pack
            || (grid.Above(token) == Caption.Pack && IsPartOfPack(token)));
        if (pack is [] && Phrase.Split(left).Find(phrase => phrase.Tokens.Any(Units.IsPack)) is { } phrase)
        {
            pack = [.. phrase.Tokens.Where(token => IsPartOfPack(token) && !token.IsMoney)];
        }

        left.RemoveAll(pack.Contains);
        return pack.Exists(token => token.Text.Any(char.IsAsciiDigit)) ? Token.Join(pack) : null;
    }
}

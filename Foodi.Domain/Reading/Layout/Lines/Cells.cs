using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>Divides the tokens of one line between its fields. Each field is taken from what the earlier ones left.</summary>
internal sealed class Cells
{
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
            .MinBy(token => (IsBarcode(token), grid.Above(token) != Caption.Code));
    }

    public Entry Line { get; }

    public Measure Measure { get; }

    public string? Unit { get; }

    public IReadOnlyList<Token> Description { get; }

    public string? Pack { get; }

    public Token? Code { get; }

    public static bool IsBarcode(Token token) => token.Text.Length >= 11 && token.Text.All(char.IsAsciiDigit);

    private bool IsShortCode(Token token) =>
        grid.Above(token) == Caption.Code && token.Text.Length > 1 && token.Text.Any(char.IsAsciiDigit) && token.Number is not { Decimals: > 0 };

    private string? TakeUnit()
    {
        var unit = Measure.UnitOf(Measure.Quantity, Line)
            ?? left.Find(token => Units.IsUnit(token.Text) && grid.Above(token) == Caption.Unit)?.Text;
        if (left.Find(token => token.Text == unit && token.Box.Left > Measure.Quantity?.Box.Left) is { } printed)
        {
            left.Remove(printed);
        }

        return unit;
    }

    private List<Token> TakeDescription()
    {
        var phrases = Phrase.Split(left).FindAll(phrase => phrase.Tokens.Any(Entry.IsName));
        var phrase = phrases.Find(phrase => grid.Descriptions is { } column && phrase.Box.Overlap(column) > 0)
            ?? phrases.MaxBy(phrase => phrase.Letters);
        var words = (phrase?.Tokens ?? [])
            .SkipWhile(IsBeforeDescription)
            .TakeWhile(token => !IsBarcode(token))
            .ToList();
        left.RemoveAll(words.Contains);
        return words;
    }

    private bool IsBeforeDescription(Token token) =>
        (grid.Descriptions is { } column
            && token.Box.Right <= column.Left
            && (token.Number is not null || Units.IsCode(token) || Units.IsPack(token) || Units.IsUnit(token.Text)))
        || (token.Text.Length >= 5 && token.Text.All(char.IsAsciiDigit));

    private string? TakePack()
    {
        var pack = left.FindAll(token => token == Measure.Pack
            || (grid.Above(token) == Caption.Pack && (token.Letters < 3 || !Entry.IsName(token)) && !Units.IsCode(token)));
        if (pack is [] && Phrase.Split(left).Find(phrase => phrase.Tokens.Any(Units.IsPack)) is { } phrase)
        {
            pack = [.. phrase.Tokens.Where(token => Units.IsPack(token) || Units.IsUnit(token.Text) || token.Value is > 0 and < 1000)];
        }

        left.RemoveAll(pack.Contains);
        return pack.Exists(token => token.Text.Any(char.IsAsciiDigit)) ? Token.Join(pack) : null;
    }
}

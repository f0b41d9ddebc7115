using System.Text;

namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>Printed words without their case, accents, digits and punctuation, to be searched for terms.</summary>
internal sealed class Label
{
    private const int LongestTerm = 5;
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüßº";
    private const string Plain = "aaaaaaceeeeiiiinooooouuuus°";

    public Label(string text)
    {
        var letters = new StringBuilder();
        foreach (var character in Fold(text).Where(character => character != '.'))
        {
            letters.Append(char.IsLetter(character) ? character : ' ');
        }

        Words = letters.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Joined = string.Concat(Words);
        for (var first = 0; first < Words.Count; first++)
        {
            var run = "";
            for (var last = first; last < Math.Min(Words.Count, first + LongestTerm); last++)
            {
                Runs.Add(run += Words[last]);
            }
        }
    }

    public Label(IEnumerable<Token> tokens)
        : this(Token.Join(tokens.Where(token => token.Number is null)))
    {
    }

    public IReadOnlyList<string> Words { get; }

    public string Joined { get; }

    /// <summary>Each run of words without its spaces, since OCR drops some and letter spacing adds some.</summary>
    public List<string> Runs { get; } = [];

    /// <summary>In lower case and without accents. Each character keeps its place.</summary>
    public static string Fold(string text) => string.Create(text.Length, text, (folded, source) =>
    {
        for (var i = 0; i < source.Length; i++)
        {
            var lower = char.ToLowerInvariant(source[i]);
            folded[i] = lower > 127 && Accented.IndexOf(lower) is >= 0 and var place ? Plain[place] : lower;
        }
    });
}

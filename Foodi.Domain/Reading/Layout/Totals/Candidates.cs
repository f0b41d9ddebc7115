using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>The figures that could be a document's total. Each is labelled as one, or stands where one would.</summary>
internal static class Candidates
{
    private const int MostTried = 8;

    /// <summary>The one that looks most like the total, whatever the lines come to.</summary>
    public static Figure? Likeliest(IReadOnlyList<Figure> figures)
    {
        // What is due after a payment or with an old debt is not the total.
        var hasAccount = figures.Any(figure => figure is { Meaning: Meaning.Account, Size: > 0 });
        return figures
            .Where(figure => figure.Meaning >= Meaning.SomeTotal && figure.Size > 0)
            .MaxBy(figure => (
                figure.Meaning >= Meaning.Total,
                !(hasAccount && figure.Meaning == Meaning.Due),
                figure.Meaning,
                figure.Size));
    }

    public static IEnumerable<Figure> Of(Body body)
    {
        var labelled = body.Outside
            .Where(figure => figure.Size > 0)
            .Where(figure => figure.Meaning >= (figure.Row.Index > body.LastRow ? Meaning.SomeTotal : Meaning.Total))
            .OrderByDescending(figure => (figure.Meaning, figure.Place))
            .DistinctBy(figure => figure.Size)
            .Take(MostTried)
            .ToList();
        return labelled.Concat(Placed(body).Where(figure => labelled is [] || FollowsTax(figure, body)));
    }

    // On a printed form the labels are a picture, and the total is the last and largest amount. OCR can miss a total
    // altogether, which would leave a subtotal in that place.
    private static List<Figure> Placed(Body body) =>
        body.Below.FindAll(figure => figure.Meaning is not (Meaning.Note or Meaning.Account)) is [.., var last] figures
        && !last.Token.Number!.IsRecognised
        && figures.TrueForAll(figure => figure.Size <= last.Size)
        && (MayBeLast(last) || FollowsTax(last, body))
            ? [last]
            : [];

    // What stands right under the tax is the total, whatever it is called.
    private static bool FollowsTax(Figure figure, Body body) =>
        figure.Meaning == Meaning.Unknown
        && body.Below.Exists(tax => tax.Meaning == Meaning.Tax
            && tax.Row.Index == figure.Row.Index - 1
            && tax.Token.Box.Overlap(figure.Token.Box) > 0);

    // A seller who charges no tax may end with "Net total", and some end with "Total charges".
    private static bool MayBeLast(Figure figure) => figure.Meaning switch
    {
        Meaning.Unknown => figure.Row.Label.Words is [],
        Meaning.Net => !Vocabulary.Subtotal.In(new(figure.Label)),
        Meaning.Charge => Vocabulary.Sum.In(new(figure.Label)),
        _ => false,
    };
}


namespace Foodi.Web.Screens.Forms;

/// <summary>What a form shows in place of doing its work, until the user agrees.</summary>
/// <param name="About">The input that it is about. A yes does not hold for other input.</param>
/// <param name="Yes">The text of the button that agrees.</param>
internal sealed record FormQuestion(object About, IReadOnlyList<string> Sentences, string Yes, bool IsWarning)
    : Refusal("question", string.Join(" ", Sentences))
{
    /// <param name="doubts">What is unusual about each part of the input, or null where nothing is.</param>
    public static Task<Refusal?> IfUnusual(params IEnumerable<string?> doubts) => Task.FromResult<Refusal?>(
        doubts.OfType<string>().ToList() is [_, ..] found
            ? new FormQuestion(string.Concat(found), [.. found, "Is that right?"], "Yes, that is right", IsWarning: true)
            : null);
}

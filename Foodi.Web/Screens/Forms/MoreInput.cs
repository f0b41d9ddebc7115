namespace Foodi.Web.Screens.Forms;

/// <summary>Keeps a form open with no error, because it has just shown another field.</summary>
internal sealed record MoreInput() : Refusal("more_input", "");

namespace Foodi.Web.Screens.Forms;

/// <summary>Keeps a form open with no error of its own, because one of its fields asks for more.</summary>
internal sealed record MoreInput() : Refusal("more_input", "");

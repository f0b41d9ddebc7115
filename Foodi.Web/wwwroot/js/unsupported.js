// This file has only syntax that every browser reads. One that could not read Blazor's script is told so.
if (!window.Blazor) {
  document.title = "Foodi";
  document.getElementById("unsupported").hidden = false;
}

namespace Foodi.Web.Reports;

public sealed record Bar(string Label, IReadOnlyList<decimal> Parts)
{
    internal decimal Length => Parts.Sum(part => Math.Max(part, 0));
}

using Foodi.Data.Stock;
using Foodi.Domain.Counts;
using Foodi.Domain.Mornings;

namespace Foodi.Data.Boards;

/// <summary>All that the dashboard shows of the stock.</summary>
/// <param name="Lines">What is out first, then by the days that it has left.</param>
/// <param name="Suppliers">Those that are some ingredient's preferred one, by name.</param>
internal sealed record StockBoard(
    IReadOnlyList<StockLine> Lines,
    StockOutlook Outlook,
    IReadOnlyList<AreaSummary> Areas,
    IReadOnlyList<(int Id, string Name)> Suppliers);

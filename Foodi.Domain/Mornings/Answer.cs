using System.Globalization;
using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;

namespace Foodi.Domain.Mornings;

internal enum Concern
{
    None,
    Soon,
    Now,
}

/// <summary>
/// One of the four things that an owner asks in the morning, worded alike for the page and the digest.
/// </summary>
/// <param name="Action">Leads to where something can be done about it.</param>
internal sealed record Answer(
    string Question,
    string Headline,
    string Detail,
    MailLink Action,
    Concern Concern = Concern.None)
{
    public const string AboutSales = "Yesterday";
    public const string AboutCounts = "Missing at the last count";

    private const int NamesShown = 3;

    public static Answer OnStock(StockOutlook stock)
    {
        const string Question = "Out or low";
        var headline = Join(", ", Counted(stock.Out, "out"), Counted(stock.Low, "low"));
        var stopped = stock.StoppedDishes is [] ? null : $"Cannot make {List(stock.StoppedDishes)}.";
        if (headline == "")
        {
            return stock.Ingredients == 0
                ? new(Question, "No ingredients yet", "Bring them in from a spreadsheet.", new("Import", "import"))
                : new(
                    Question,
                    "Nothing",
                    stopped ?? "All is above its alert level.",
                    new("See the stock", "stock"),
                    stopped is null ? Concern.None : Concern.Now);
        }

        return new(
            Question,
            headline,
            $"{List([.. stock.Out, .. stock.Low])}. {stopped ?? "No dish is stopped."}",
            new("Show them", "stock?show=trouble"),
            stock.Out is [] && stopped is null ? Concern.Soon : Concern.Now);
    }

    public static Answer OnBuying(StockOutlook stock)
    {
        const string Question = "To order today";
        var detail = Join(
            " ",
            stock.ToOrder is [] ? null : $"{List(stock.ToOrder)}.",
            stock.Unsupplied is [] ? null : $"No supplier is set for {List(stock.Unsupplied)}.",
            stock.Drafts == 0
                ? null
                : $"{Counted(stock.Drafts, "purchase order is", "purchase orders are")} not sent yet.",
            stock.EmailFailed is [] ? null : $"The email never arrived for {List(stock.EmailFailed)}.",
            stock.EmailWaiting is [] ? null : $"The email is not sent yet for {List(stock.EmailWaiting)}.");
        var unmailed = stock.EmailFailed.Count + stock.EmailWaiting.Count;
        var concern = stock switch
        {
            { EmailFailed: [_, ..] } => Concern.Now,
            { IsOrderUrgent: false, Unsupplied: [], Drafts: 0, EmailWaiting: [] } => Concern.None,
            _ => Concern.Soon,
        };
        return stock switch
        {
            { ToOrder: [_, ..] } => new(
                Question,
                Counted(stock.ToOrder.Count, "ingredient", "ingredients"),
                detail,
                new("Order", "buying"),
                concern),
            { Unsupplied: [_, ..] } => new(
                Question,
                $"{stock.Unsupplied.Count} with no supplier",
                detail,
                new("Choose a supplier", "buying"),
                concern),
            _ when unmailed > 0 => new(
                Question,
                $"{unmailed + stock.Drafts:N0} not sent",
                detail,
                new("See the orders", "purchase-orders"),
                concern),
            { Drafts: > 0 } =>
                new(Question, Counted(stock.Drafts, "draft", "drafts"), detail, new("Send", "purchase-orders"), concern),
            _ => new(Question, "Nothing", "No order is pressing.", new("See what can wait", "buying")),
        };
    }

    public static Answer OnSales(DaySales sales, Func<decimal, string> money)
    {
        var total = sales.Total;
        var (cost, share) = (money(total.CoveredCost), FoodCostShare.Spell(total.CoveredCost, total.CoveredRevenue));
        var detail = total switch
        {
            _ when !sales.HasSales => "Food cost shows after a day with sales.",
            { CoveredCost: 0 } => "The food cost is not known: it takes recipes, and ingredients with prices.",
            { CoveredRevenue: <= 0 } => $"Food cost {cost}.",
            { Coverage: { } covered } => $"Food cost {cost}, which is {share} of the {covered} of sales that it covers.",
            _ => $"Food cost {cost}, which is {share} of sales.",
        };
        var report = ReportOn("sales", new Days(sales.Day, sales.Day));
        return new(AboutSales, sales.HasSales ? money(total.Revenue) : "No sales", detail, report);
    }

    public static Answer OnCounts(Shortfall? missing, Func<decimal, string> money)
    {
        if (missing is null)
        {
            return new(AboutCounts, "No count yet", "A count shows what has gone unrecorded.", new("Count", "counts"));
        }

        var headline = missing switch
        {
            { Cost: > 0 } => money(missing.Cost),
            { Cost: < 0 } => $"{money(-missing.Cost)} extra",
            { Mostly: [] } => "Nothing",
            _ => Counted(missing.Mostly.Count, "ingredient", "ingredients"),
        };
        var detail = Join(
            " ",
            $"By the counts since {missing.Days.From.ToString("ddd d MMM", CultureInfo.InvariantCulture)}.",
            missing.Mostly is [] ? null : $"Counted short: {List(missing.Mostly)}.");
        return new(AboutCounts, headline, detail, ReportOn("use", missing.Days));
    }

    private static MailLink ReportOn(string view, Days days) =>
        new("See the report", $"reports?view={view}&from={days.From:O}&to={days.To:O}");

    private static string Join(string between, params string?[] parts) => string.Join(between, parts.OfType<string>());

    private static string? Counted(IReadOnlyList<string> names, string state) =>
        names is [] ? null : $"{names.Count:N0} {state}";

    private static string Counted(int count, string one, string many) => $"{count:N0} {(count == 1 ? one : many)}";

    private static string List(IReadOnlyList<string> names) => Names.List(names, NamesShown);
}

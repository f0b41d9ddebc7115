using System.Text.RegularExpressions;
using Foodi.Domain.Merchants;
using Foodi.Domain.Orders;

namespace Foodi.Domain.Sales;

/// <summary>Whether two statements under one reference are of the same sale.</summary>
internal enum Likeness
{
    Other,
    InDoubt,
    Same,
}

/// <summary>What the user has said of the references in their files.</summary>
internal enum ReferenceUse
{
    NotSaid,

    /// <summary>The till starts them again each day.</summary>
    Daily,
    Unique,
}

/// <summary>When something was sold, as exactly as that was stated.</summary>
/// <param name="Clock">It stays the same when the restaurant's time zone is corrected, unless an offset was stated.</param>
internal readonly record struct SaleTime(DateTimeOffset At, DateTime Clock, bool IsDayOnly);

/// <summary>
/// The only place that knows when two statements are of one sale. A till's sale is known by its <see cref="SaleKey"/>.
/// A file does not say which till wrote it, so its sales are known by their references and their times.
/// </summary>
internal sealed partial class SaleIdentity(TradingCalendar calendar)
{
    /// <summary>A table may stay open into the next day, but not for longer than this.</summary>
    public static readonly TimeSpan LongestSitting = TimeSpan.FromHours(6);

    /// <summary>Where a date alone is put.</summary>
    public static readonly TimeSpan Noon = TimeSpan.FromHours(12);

    /// <summary>Many files leave out the seconds.</summary>
    public static readonly TimeSpan Precision = TimeSpan.FromMinutes(1);

    /// <summary>A file and a connection may differ in their time zones, and in which moment of a sale they give.</summary>
    public static readonly TimeSpan FurthestApart = TimeSpan.FromDays(2);

    /// <summary>"3007", for a spreadsheet's "3007.0" or "3,007". A file's order is kept under this.</summary>
    public static string Unformatted(string reference) => FormattedNumber().Match(reference) is { Success: true } number
        ? string.Concat(number.Groups["digits"].Captures.Select(digits => digits.Value))
        : reference;

    public static TimeSpan Between(SaleTime one, SaleTime other) => (one.Clock - other.Clock).Duration();

    public static bool IsRefund(Order order) => order.Lines.Count > 0 && order.Lines.All(line => line.Quantity < 0);

    /// <param name="productId">Null for an item that matches no dish, and so may be any.</param>
    public static bool MayHave(Order order, int? productId) =>
        order.Lines.Any(line => productId is null || line.ProductId is null || line.ProductId == productId);

    public SaleTime TimeOf(DateTimeOffset at, bool isDayOnly = false) => new(at, calendar.ClockAt(at), isDayOnly);

    /// <summary>When an order from a file began.</summary>
    public SaleTime TimeOf(Order imported)
    {
        // Earlier versions put a date alone at noon, and did not note that they had.
        var clock = imported.ClockTime ?? calendar.ClockAt(imported.PlacedAt);
        var isDayOnly = clock.TimeOfDay == Noon && imported.Lines.All(line => line.ClockTime is null || line.IsDayOnly);
        return new(imported.PlacedAt, clock, isDayOnly);
    }

    /// <param name="line">Null for a line that has no time of its own.</param>
    public SaleTime TimeOf(Order imported, FileTime? line)
    {
        var start = TimeOf(imported);
        return line is var (clock, isDayOnly) ? new(start.At + (clock - start.Clock), clock, isDayOnly) : start;
    }

    /// <summary>Whether they can be the same moment. A date alone agrees with every time of its day.</summary>
    public bool Agree(SaleTime one, SaleTime other) =>
        one.IsDayOnly ? IsOnDay(other, one)
        : other.IsDayOnly ? IsOnDay(one, other)
        : one.At == other.At || Between(one, other) < Precision;

    /// <summary>By the calendar, and by the restaurant's own days too. Exports are cut at one or the other.</summary>
    public bool AreOnOneDay(SaleTime one, SaleTime other) =>
        one.Clock.Date == other.Clock.Date && calendar.DayOf(one.Clock) == calendar.DayOf(other.Clock);

    /// <summary>Holds an order of a file against one that an earlier file had under the same reference.</summary>
    /// <param name="times">Those of its rows, the earliest first.</param>
    public Likeness OfFiles(IReadOnlyList<SaleTime> times, bool isRefund, Order imported, ReferenceUse use)
    {
        var (known, start) = (TimesOf(imported), TimeOf(imported));
        if (known.Exists(one => times.Any(other => Agree(one, other))))
        {
            return Likeness.Same;
        }

        // A refund may have the reference of its sale, but it happened at a moment of its own.
        if (isRefund || IsRefund(imported))
        {
            return Likeness.Other;
        }

        var isOneSitting = known.Exists(one => times.Any(other => Between(one, other) <= LongestSitting));
        return use switch
        {
            ReferenceUse.Unique => Likeness.Same,
            ReferenceUse.Daily => calendar.DayOf(start.Clock) == calendar.DayOf(times[0].Clock)
                && Between(start, times[0]) <= LongestSitting ? Likeness.Same : Likeness.Other,
            _ => isOneSitting ? Likeness.Same : Likeness.InDoubt,
        };
    }

    /// <summary>Holds an order of a file against one that a till has stated under the same reference.</summary>
    /// <param name="times">Those of the file's rows.</param>
    public Likeness OfFileAndTill(string reference, IReadOnlyList<SaleTime> times, bool isRefund, DateTimeOffset soldAt)
    {
        var sold = TimeOf(soldAt);
        if (!reference.All(char.IsAsciiDigit))
        {
            // A connection brings the refunds of its sales too, under references of their own. See RefundedAtTills.
            return isRefund || times.Any(time => (time.At - soldAt).Duration() <= FurthestApart)
                ? Likeness.Same
                : Likeness.Other;
        }

        // Any two tills may have an order 77, so a plain number must also have its time.
        var isDuring = soldAt >= times.Min(time => time.At) - Precision && soldAt <= times.Max(time => time.At) + Precision;
        return isDuring || times.Any(time => Agree(time, sold)) ? Likeness.Same
            : times.Any(time => IsOnDay(sold, time) || Between(time, sold) <= LongestSitting) ? Likeness.InDoubt
            : Likeness.Other;
    }

    /// <summary>Finds the order from a file that is the sale which a till now states.</summary>
    /// <param name="recorded">By reference, the orders under its own and under those that it refunds.</param>
    public Order? ImportedAs(StatedSale sale, ILookup<string?, Order> recorded)
    {
        var sold = TimeOf(sale.SoldAt);

        // A file may list a refund under the reference of its sale.
        var refunds = sale.Refunds.SelectMany(reference => recorded[reference])
            .Where(order => order.Source == SaleKey.File && IsRefund(order) && Agree(TimeOf(order), sold));
        return Namesakes(sale, Under(sale, recorded), likeness => likeness == Likeness.Same)
            .Concat(refunds)
            .FirstOrDefault();
    }

    /// <summary>Finds an order from a file of which only the user can know whether it is a till's sale too.</summary>
    /// <param name="stated">The till's own order for that sale. A cancelled one may have no lines.</param>
    public Order? PerhapsImportedAs(StatedSale sale, Order stated, IEnumerable<Order> recorded) =>
        Namesakes(sale, recorded, likeness => likeness != Likeness.Other)
            .FirstOrDefault(order => MayBeHeldFor(order, stated));

    /// <summary>The refunds from files that may be of a till's sale.</summary>
    public static IEnumerable<Order> RefundsOf(Order stated, IEnumerable<Order> recorded) => recorded.Where(order =>
        order.Source == SaleKey.File
        && IsRefund(order)
        && order.PlacedAt >= stated.PlacedAt - FurthestApart
        && MayBeHeldFor(order, stated));

    /// <summary>Every source's orders under a sale's reference, however a spreadsheet has written that.</summary>
    public static IEnumerable<Order> Under(StatedSale sale, ILookup<string?, Order> recorded) =>
        recorded[sale.Reference].Union(recorded[Unformatted(sale.Reference)]);

    private static bool MayBeHeldFor(Order imported, Order stated) =>
        imported.Status == OrderStatus.Confirmed
        && imported.Lines.All(line => line.ItemId is not null)
        && (stated.Lines.Count == 0 || IsRefund(imported) || stated.Lines.Any(line => MayHave(imported, line.ProductId)));

    [GeneratedRegex(@"^(?:(?<digits>[1-9][0-9]{0,2})(?:[,. '](?<digits>[0-9]{3}))+|(?<digits>[0-9]+))(?:[.,]00?)?$")]
    private static partial Regex FormattedNumber();

    private IEnumerable<Order> Namesakes(StatedSale sale, IEnumerable<Order> recorded, Func<Likeness, bool> isSought) =>
        from order in recorded
        where order.Source == SaleKey.File
            && (sale.Lines is [] || IsRefund(order) == sale.IsRefund)
            && isSought(OfFileAndTill(order.Reference!, TimesOf(order), isRefund: false, sale.SoldAt))
        orderby IsRefund(order), Between(TimeOf(order), TimeOf(sale.SoldAt)), order.Id
        select order;

    private List<SaleTime> TimesOf(Order imported) =>
    [
        TimeOf(imported),
        .. imported.OutsideLines().Select(line => line.Time).Distinct().Select(time => TimeOf(imported, time)),
    ];

    private bool IsOnDay(SaleTime time, SaleTime day) =>
        time.Clock.Date == day.Clock.Date || calendar.DayOf(time.Clock) == DateOnly.FromDateTime(day.Clock);
}

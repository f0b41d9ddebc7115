using Foodi.Domain.Service;

namespace Foodi.Data.Service;

/// <summary>One discount, refund or void.</summary>
internal sealed record TakingsEntry(DateTimeOffset At, string Subject, string? Reason, string By, decimal Amount);

/// <summary>The money that changed hands in some days, less what was refunded in them.</summary>
/// <param name="Voids">At their price before any discount, whether or not they had been paid.</param>
internal sealed record Takings(IReadOnlyList<Settlement> Settlements, IReadOnlyList<TakingsEntry> Voids)
{
    public decimal Total => Settlements.Sum(each => each.Amount);

    public List<Payment> ByMethod => Sum(Settlements);

    public List<(string Name, List<Payment> ByMethod)> ByPerson =>
        [
            .. Settlements.GroupBy(each => each.By)
            .OrderBy(person => person.Key)
            .Select(person => (person.Key, Sum(person))),
        ];

    public List<TaxedAmount> ByRate => TaxedAmount.ByRate(Settlements.SelectMany(each => each.Charges));

    public List<TakingsEntry> Discounts => Entries(each => each.Discount);

    public List<TakingsEntry> Refunds => Entries(each => -each.Amount);

    private static List<Payment> Sum(IEnumerable<Settlement> settlements) =>
    [
        .. from payment in settlements.SelectMany(each => each.Payments)
           group payment.Amount by payment.Method into method
           orderby method.Key
           select new Payment(method.Key, method.Sum()),
    ];

    private List<TakingsEntry> Entries(Func<Settlement, decimal> amountOf) =>
    [
        .. from each in Settlements
           where amountOf(each) > 0
           select new TakingsEntry(each.At, each.Subject, each.Reason, each.By, amountOf(each)),
    ];
}

/// <param name="OpenTabs">As they are now.</param>
/// <param name="Unpaid">
/// What the days' orders come to that are on no tab, and for which no payment was recorded.
/// </param>
internal sealed record TakingsReport(Takings Takings, List<TabSummary> OpenTabs, decimal Unpaid);

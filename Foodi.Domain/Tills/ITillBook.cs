using Foodi.Domain.Merchants;
using Foodi.Domain.Sales;

namespace Foodi.Domain.Tills;

internal interface ITillBook : IMerchantBook
{
    ISalesBook Sales { get; }

    Task<List<Connection>> Connections();

    async Task<Connection?> Find(int id) => (await Connections()).Find(connection => connection.Id == id);

    void Add(Connection connection);

    void Remove(Connection connection);
}

internal sealed record ConnectionAddress(int Id, int MerchantId);

/// <summary>The reads that a poll makes between its writes.</summary>
internal interface IConnectionIndex
{
    /// <summary>Of every active merchant.</summary>
    Task<List<ConnectionAddress>> Due(DateTimeOffset now, TimeSpan interval);

    Task<(Connection Connection, Currency Currency)?> Find(ConnectionAddress address);

    /// <summary>Whether any of these items is new, or is unmatched and has no SKU.</summary>
    Task<bool> LacksSkus(int merchantId, string source, IReadOnlyList<string> keys);
}

/// <param name="Interval">Between the end of one poll and the start of the next.</param>
internal sealed record PollTiming(TimeSpan Interval);

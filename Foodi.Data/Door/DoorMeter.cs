using System.Diagnostics;
using System.Diagnostics.Metrics;
using Foodi.Domain.Orders;

namespace Foodi.Data.Door;

/// <summary>Traces and counts what goes through the door. With nobody listening it costs nothing.</summary>
internal sealed class DoorMeter
{
    /// <summary>Of all of Foodi's own traces and metrics.</summary>
    public const string Name = "Foodi";

    public static readonly ActivitySource Traces = new(Name);

    private readonly Counter<long> orders;
    private readonly Counter<long> refusals;

    public DoorMeter(IMeterFactory meters, WriteQueues queues)
    {
        var meter = meters.Create(Name);
        orders = meter.CreateCounter<long>("foodi.orders", "{order}", "Orders placed.");
        refusals = meter.CreateCounter<long>("foodi.refusals", "{write}", "Writes that were refused at the door.");
        meter.CreateObservableUpDownCounter(
            "foodi.door.queue",
            queues.CountWaiting,
            "{write}",
            "Writes that wait for the door.");
    }

    public Task<Result<T>> Watch<T>(WriteRequest request, Task<Result<T>> answer) =>
        orders.Enabled || Traces.HasListeners() ? Record(request, answer) : answer;

    private async Task<Result<T>> Record<T>(WriteRequest request, Task<Result<T>> answer)
    {
        var name = request.Request.GetType().Name;
        using var trace = Traces.StartActivity($"door {name}")?.SetTag("foodi.merchant", request.MerchantId);
        var result = await answer;
        if (result.IsRefused)
        {
            trace?.SetTag("foodi.refusal", result.Refusal.Code);
            refusals.Add(1, new("foodi.request", name), new("foodi.refusal", result.Refusal.Code));
        }
        else if (request.Request is OrderRequest && !result.IsReplay)
        {
            orders.Add(1, new KeyValuePair<string, object?>("foodi.merchant", request.MerchantId));
        }

        return result;
    }
}

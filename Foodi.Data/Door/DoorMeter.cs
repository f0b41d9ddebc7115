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

    public DoorMeter(IMeterFactory meters, Lanes lanes)
    {
        var meter = meters.Create(Name);
        orders = meter.CreateCounter<long>("foodi.orders", "{order}", "Orders placed.");
        refusals = meter.CreateCounter<long>("foodi.refusals", "{write}", "Writes that were refused at the door.");
        meter.CreateObservableUpDownCounter(
            "foodi.door.queue",
            lanes.CountWaiting,
            "{write}",
            "Writes that wait for the door.");
    }

    public Task<Result<T>> Watch<T>(Errand errand, Task<Result<T>> answer) =>
        orders.Enabled || Traces.HasListeners() ? Record(errand, answer) : answer;

    private async Task<Result<T>> Record<T>(Errand errand, Task<Result<T>> answer)
    {
        var request = errand.Request.GetType().Name;
        using var trace = Traces.StartActivity($"door {request}")?.SetTag("foodi.merchant", errand.MerchantId);
        var result = await answer;
        if (result.IsRefused)
        {
            trace?.SetTag("foodi.refusal", result.Refusal.Code);
            refusals.Add(1, new("foodi.request", request), new("foodi.refusal", result.Refusal.Code));
        }
        else if (errand.Request is OrderRequest && !result.IsReplay)
        {
            orders.Add(1, new KeyValuePair<string, object?>("foodi.merchant", errand.MerchantId));
        }

        return result;
    }
}

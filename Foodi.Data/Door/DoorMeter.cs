using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace Foodi.Data.Door;

/// <summary>Traces and counts what goes through the door. With nobody listening it costs nothing.</summary>
internal sealed class DoorMeter
{
    /// <summary>The name of all of Foodi's own traces and metrics.</summary>
    public const string Name = "Foodi";

    public static readonly ActivitySource Traces = new(Name);

    private readonly Counter<long> refusals;

    public DoorMeter(IMeterFactory meters, WriteQueues queues)
    {
        var meter = meters.Create(Name);
        refusals = meter.CreateCounter<long>("foodi.refusals", "{write}", "Writes that were refused at the door.");
        meter.CreateObservableUpDownCounter(
            "foodi.door.queue",
            queues.CountWaiting,
            "{write}",
            "Writes that wait for the door.");
    }

    public Task<Result<T>> Watch<T>(WriteRequest write, Task<Result<T>> answer) =>
        refusals.Enabled || Traces.HasListeners() ? Record(write, answer) : answer;

    private async Task<Result<T>> Record<T>(WriteRequest write, Task<Result<T>> answer)
    {
        var request = KeptAnswer.NameOf(write.Request);
        using var trace = Traces.StartActivity($"door {request}")?.SetTag("foodi.merchant", write.MerchantId);
        var result = await answer;
        if (result.IsRefused)
        {
            trace?.SetTag("foodi.refusal", result.Refusal.Code);
            refusals.Add(1, new("foodi.request", request), new("foodi.refusal", result.Refusal.Code));
        }

        return result;
    }
}

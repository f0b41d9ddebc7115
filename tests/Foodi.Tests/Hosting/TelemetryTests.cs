using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using System.Text;
using System.Text.Json.Nodes;
using Foodi.Data.Door;
using Foodi.Data.Notifications;
using Foodi.Data.Orders;
using Foodi.Tests.Onboarding;
using Foodi.Web.Screens.Parts;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Foodi.Tests.Hosting;

public sealed class TelemetryTests
{
    [Theory, EveryDatabase]
    public async Task The_metrics_count_orders_once_refusals_by_code_and_the_oldest_unsent_mail(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
        kitchen.Get<OrderMeter>();
        kitchen.Get<OutboxMeter>();
        ConcurrentDictionary<string, double> totals = [];
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Name == DoorMeter.Name && instrument.Meter.Scope == kitchen.Get<IMeterFactory>())
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Add(instrument, value, tags));
        listener.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Add(instrument, value, tags));
        listener.Start();

        await kitchen.OrderUnder("once", burgers: 25);
        await kitchen.OrderUnder("once", burgers: 25);
        await kitchen.Order((kitchen.Burger, 26));
        kitchen.Clock.Advance(TimeSpan.FromHours(1));
        listener.RecordObservableInstruments();

        Assert.Equal(
            (1, 1, 0),
            (totals["foodi.orders 1"], totals["foodi.refusals insufficient_stock"], totals["foodi.door.queue "]));
        Assert.InRange(totals["foodi.outbox.oldest_unsent_age "], 3600, 7200);

        void Add(Instrument instrument, double value, ReadOnlySpan<KeyValuePair<string, object?>> tags) =>
            totals.AddOrUpdate(
                $"{instrument.Name} {(tags is [.., var last] ? last.Value : null)}",
                value,
                (_, sum) => sum + value);
    }

    [Fact]
    public async Task A_collector_gets_traces_and_metrics_and_neither_they_nor_the_log_hold_a_secret()
    {
        ConcurrentQueue<string> exported = [];
        await using var collector = await Collect(exported);
        await using var kitchen = await Kitchen.Open();
        Assert.Null(kitchen.Services.GetService<OpenTelemetry.Metrics.MeterProvider>());
        var token = await kitchen.Token();
        await (await Fleet.Of(kitchen)).Register();
        var invitation = OnboardingTests.SecretIn(Assert.Single(await kitchen.DeliveredMail()));
        await kitchen.Stop();
        await using var foodi = await FoodiProcess.Start(
            [.. kitchen.Database.Settings, .. kitchen.Mail.Settings, "--Logging:Console:FormatterName=json"],
            adjust: start =>
            {
                start.Environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.Single();
                start.Environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
            }).Serving();
        using var browser = new FormClient(foodi.Address);

        await browser.Get($"/invitation?token={invitation}");
        await browser.SignIn("owner@example.com", Kitchen.Password);
        await new ApiClient(foodi.Address, token).Order(kitchen.Burger, 25);
        await new ApiClient(foodi.Address, token).Order(kitchen.Burger, 26);
        await Eventually.True(() => foodi.Output.Contains("\"Outcome\"", StringComparison.Ordinal));
        await foodi.Terminate();

        var all = string.Concat(exported);
        Assert.All(
            [
                "door OrderRequest",
                "send mail",
                "/invitation",
                "foodi.orders",
                "foodi.refusals",
                "foodi.door.queue",
                "oldest_unsent_age",
            ],
            name => Assert.Contains(name, all));
        var line = JsonNode.Parse(
            foodi.Output.Split('\n').First(text => text.Contains("\"Outcome\"", StringComparison.Ordinal)))!;
        Assert.Equal("Accepted", (string?)line["State"]!["Outcome"]);
        Assert.All([token, invitation, Kitchen.Password], secret => Assert.DoesNotContain(secret, all + foodi.Output));
    }

    private static async Task<WebApplication> Collect(ConcurrentQueue<string> exported)
    {
        var builder = WebApplication.CreateSlimBuilder([$"--urls=http://127.0.0.1:{Machine.FreePort()}"]);
        builder.Logging.ClearProviders();
        var collector = builder.Build();
        collector.MapPost("/v1/{signal}", async (HttpRequest request) =>
            exported.Enqueue(await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync()));
        await collector.StartAsync();
        return collector;
    }
}

using System.Text.Json.Nodes;

namespace Foodi.Tests.Releases;

/// <summary>Holds docs/openapi.json, which another test holds to the running API, against each release's.</summary>
public sealed class ReleasedApiTests
{
    private static readonly string Current = Repository.PathOf("docs/openapi.json");

    public static TheoryData<string> Documents => [.. ReleaseTests.Named("*-openapi.json")];

    [Theory, MemberData(nameof(Documents))]
    public void No_released_route_or_field_is_gone_and_none_has_become_required(string file) =>
        Assert.Empty(new ApiBreaks(Read(Path.Combine(ReleaseTests.Folder, file)), Read(Current)).Find());

    [Fact]
    public void Each_kind_of_break_is_found()
    {
        var broken = Read(Current);
        var schemas = broken["components"]!["schemas"]!;
        broken["paths"]!.AsObject().Remove("/api/v1/tasks/{id}/complete");
        broken["paths"]!["/api/v1/orders"]!["post"]!["parameters"]![0]!["required"] = true;
        schemas["OrderRequest"]!["required"]!.AsArray().Add("merchantId");
        schemas["OrderedProduct"]!["properties"]!["quantity"]!["type"] = new JsonArray("null", "integer");
        schemas["OrderResource"]!["properties"]!.AsObject().Remove("total");

        Assert.Equal(
            [
                "post /api/v1/orders header Idempotency-Key is now required",
                "post /api/v1/orders body.merchantId is now required",
                "post /api/v1/orders body.products[].quantity differs in taking string",
                "post /api/v1/orders 201.data.total is gone",
                "post /api/v1/tasks/{id}/complete is gone",
            ],
            new ApiBreaks(Read(Current), broken).Find());
    }

    private static JsonNode Read(string file) => JsonNode.Parse(File.ReadAllText(file))!;
}

using System.Text.Encodings.Web;
using System.Text.Json;
using Foodi.Web.Screens.Parts;

namespace Foodi.Tests.Api;

public sealed class OpenApiTests
{
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    [Fact]
    public async Task The_api_is_as_the_repositorys_document_says()
    {
        await using var kitchen = await Kitchen.Empty();
        var document = (await new ApiClient(kitchen.Address, token: null).Get("/openapi/v1.json")).Json.AsObject();
        document.Remove("servers");
        var served = document.ToJsonString(Readable) + "\n";

        var received = Path.Combine(AppContext.BaseDirectory, "openapi.json");
        await File.WriteAllTextAsync(received, served);
        Assert.True(
            served == await File.ReadAllTextAsync(Repository.PathOf("docs/openapi.json")),
            $"The API differs from docs/openapi.json. If that is meant, and breaks no client, replace it with {received}.");
    }
}

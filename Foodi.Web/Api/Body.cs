using System.Buffers;
using System.Reflection;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Metadata;

namespace Foodi.Web.Api;

/// <summary>Marks a body whose fields are all optional, and which may therefore be left out.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class MayBeEmptyAttribute : Attribute;

/// <summary>The body of a step that says only which version it was decided on.</summary>
internal sealed record Versioned(int? Version = null);

/// <summary>The body of a step that says only why it is taken.</summary>
internal sealed record Reasoned(string? Reason = null);

/// <summary>A JSON body. The framework's own binding answers 400 to everything and names no field.</summary>
internal sealed record Body<T>(T Value) : IBindableFromHttpContext<Body<T>>, IEndpointParameterMetadataProvider
    where T : class
{
    private const int MaxBytes = 1024 * 1024;

    public static async ValueTask<Body<T>?> BindAsync(HttpContext http, ParameterInfo parameter)
    {
        var json = await ReadAll(http.Request);
        json = json.Span.StartsWith(Encoding.UTF8.Preamble) ? json[Encoding.UTF8.Preamble.Length..] : json;
        json = json.IsEmpty && MayBeEmpty(parameter) ? "{}"u8.ToArray() : json;
        try
        {
            return new Body<T>(JsonSerializer.Deserialize<T>(json.Span, ApiJson.Options) ?? throw new JsonException());
        }
        catch (JsonException wrong)
        {
            throw new BadRequestException(Unreadable(json) ?? Problems.Of(WrongType(wrong.Path)));
        }
    }

    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new AcceptsMetadata(["application/json"], typeof(T), MayBeEmpty(parameter)));

    private static bool MayBeEmpty(ParameterInfo parameter) => parameter.IsDefined(typeof(MayBeEmptyAttribute));

    private static async Task<ReadOnlyMemory<byte>> ReadAll(HttpRequest request)
    {
        if (request.ContentLength is not > MaxBytes)
        {
            var read = await request.BodyReader.ReadAtLeastAsync(MaxBytes + 1, request.HttpContext.RequestAborted);
            var bytes = read.Buffer.Length <= MaxBytes ? read.Buffer.ToArray() : null;
            request.BodyReader.AdvanceTo(read.Buffer.End);
            if (bytes is not null)
            {
                return bytes;
            }
        }

        throw new BadRequestException(
            Problems.Of(StatusCodes.Status413PayloadTooLarge, "body_too_large", "The body is over 1 MB."));
    }

    private static IResult? Unreadable(ReadOnlyMemory<byte> json)
    {
        try
        {
            JsonDocument.Parse(json).Dispose();
            return null;
        }
        catch (JsonException broken)
        {
            var where = $"line {broken.LineNumber + 1}, byte {broken.BytePositionInLine + 1}";
            return Problems.Of(StatusCodes.Status400BadRequest, "invalid_json", $"The body is not valid JSON at {where}.");
        }
    }

    private static Invalid WrongType(string? path) => path?.TrimStart('$', '.') is [_, ..] field
        ? new Invalid(field, "This has the wrong type, is out of range, or is given twice.")
        : new Invalid("body", "The body must be a JSON object.");
}

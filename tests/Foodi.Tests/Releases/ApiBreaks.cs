using System.Text.Json.Nodes;

namespace Foodi.Tests.Releases;

/// <summary>Finds what a program written against one OpenAPI document could not do under a later one.</summary>
internal sealed class ApiBreaks(JsonNode released, JsonNode current)
{
    private readonly List<string> breaks = [];
    private readonly HashSet<(JsonNode, JsonNode, bool)> compared = [];

    public List<string> Find()
    {
        foreach (var (path, methods) in released["paths"]!.AsObject())
        {
            foreach (var (method, operation) in methods!.AsObject())
            {
                CompareOperation($"{method} {path}", operation!, current["paths"]![path]?[method]);
            }
        }

        return breaks;
    }

    private static IEnumerable<string> Words(JsonNode? list) =>
        list is JsonArray many ? many.Select(word => $"{word}") : list is null ? [] : [$"{list}"];

    private static Dictionary<string, JsonNode> Parameters(JsonNode operation) =>
        (operation["parameters"]?.AsArray() ?? []).ToDictionary(p => $"{p!["in"]} {p["name"]}", p => p!);

    private static bool IsRequired(JsonNode? part) => (bool?)part?["required"] == true;

    // A reference that may be null is written as a choice between null and the reference.
    private static JsonNode Resolve(JsonNode schema, JsonNode document)
    {
        if (schema["oneOf"] is JsonArray choices)
        {
            return Resolve(choices.Single(choice => $"{choice!["type"]}" != "null")!, document);
        }

        return (string?)schema["$ref"] is { } name ? document["components"]!["schemas"]![name.Split('/')[^1]]! : schema;
    }

    private void CompareOperation(string where, JsonNode then, JsonNode? now)
    {
        if (now is null)
        {
            breaks.Add($"{where} is gone");
            return;
        }

        var (before, after) = (Parameters(then), Parameters(now));
        foreach (var (name, parameter) in before)
        {
            CompareSchema($"{where} {name}", parameter["schema"], after.GetValueOrDefault(name)?["schema"], isSent: true);
        }

        breaks.AddRange(after
            .Where(parameter => IsRequired(parameter.Value) && !IsRequired(before.GetValueOrDefault(parameter.Key)))
            .Select(parameter => $"{where} {parameter.Key} is now required"));
        if (IsRequired(now["requestBody"]) && !IsRequired(then["requestBody"]))
        {
            breaks.Add($"{where} body is now required");
        }

        CompareContent($"{where} body", then["requestBody"], now["requestBody"], isSent: true);
        foreach (var (status, response) in then["responses"]!.AsObject())
        {
            CompareContent($"{where} {status}", response, now["responses"]![status], isSent: false);
        }
    }

    private void CompareContent(string where, JsonNode? then, JsonNode? now, bool isSent)
    {
        if (then is not null && now is null)
        {
            breaks.Add($"{where} is gone");
            return;
        }

        foreach (var (mediaType, content) in then?["content"]?.AsObject() ?? [])
        {
            CompareSchema(where, content!["schema"], now!["content"]?[mediaType]?["schema"], isSent);
        }
    }

    /// <param name="isSent">True for what the program sends, and false for what it receives.</param>
    private void CompareSchema(string where, JsonNode? then, JsonNode? now, bool isSent)
    {
        if (then is not JsonObject)
        {
            return;
        }

        if (now is null)
        {
            breaks.Add($"{where} is gone");
            return;
        }

        (then, now) = (Resolve(then, released), Resolve(now, current));
        if (!compared.Add((then, now, isSent)))
        {
            return;
        }

        // What is sent may take more types than before, and what is received may have fewer.
        var (wider, narrower) = isSent ? (now, then) : (then, now);
        var types = Words(narrower["type"]).Except(Words(wider["type"]));
        breaks.AddRange(types.Select(type => $"{where} differs in taking {type}"));
        breaks.AddRange(Words(then["enum"]).Except(Words(now["enum"])).Select(value => $"{where} lost {value}"));
        breaks.AddRange(Words(wider["required"])
            .Except(Words(narrower["required"]))
            .Select(field => $"{where}.{field} is {(isSent ? "now required" : "no longer always there")}"));

        CompareSchema($"{where}[]", then["items"], now["items"], isSent);
        foreach (var (field, schema) in then["properties"]?.AsObject() ?? [])
        {
            CompareSchema($"{where}.{field}", schema, now["properties"]?[field], isSent);
        }
    }
}

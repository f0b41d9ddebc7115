using System.Globalization;
using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;

namespace Foodi.Web.Api;

/// <summary>The query string that every list takes: <c>page</c>, <c>per_page</c> and <c>search</c>.</summary>
internal sealed record Listing(PageRequest Page) : IBindableFromHttpContext<Listing>, IEndpointParameterMetadataProvider
{
    public static ValueTask<Listing?> BindAsync(HttpContext http, ParameterInfo parameter)
    {
        var query = http.Request.Query;
        var errors = new FieldErrors();
        var page = new PageRequest(
            Number("page", 1, PageRequest.MaxNumber),
            Number("per_page", PageRequest.DefaultSize, PageRequest.MaxSize),
            errors.OptionalText("search", query["search"]));
        return errors.Any ? throw new BadRequestException(errors.Refuse()) : new(new Listing(page));

        int Number(string name, int whenMissing, int max)
        {
            var number = whenMissing;
            var text = query[name].ToString();
            if (text != ""
                && !(int.TryParse(text, CultureInfo.InvariantCulture, out number) && number >= 1 && number <= max))
            {
                errors.Add(name, $"Use a whole number from 1 to {max}.");
            }

            return number;
        }
    }

    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new Listing(new PageRequest()));

    /// <summary>A list's own filter, which is either left out or one of an enum's values.</summary>
    public static T? Filter<T>(string name, string? text, string alsoAllowed = "")
        where T : struct, Enum =>
        string.IsNullOrEmpty(text)
            ? null
            : Choices.Find<T>(text)
                ?? throw new BadRequestException(new Invalid(name, $"Use one of: {Choices.List<T>()}{alsoAllowed}."));

    public static bool? Switch(string name, string? text) =>
        string.IsNullOrEmpty(text) ? null
        : bool.TryParse(text, out var on) ? on
        : throw new BadRequestException(new Invalid(name, "Use true or false."));

    public ListEnvelope<TResource> Reply<T, TResource>(Page<T> found, Func<T, TResource> map) =>
        new(found.Select(map).Items, new ListMeta(Page.Number, Page.Size, found.Total));

    /// <summary>For a list that is worked out whole.</summary>
    public ListEnvelope<TResource> Reply<T, TResource>(
        IEnumerable<T> all,
        Func<T, string> searched,
        Func<T, TResource> map) =>
        Reply(all.Where(item => Page.Matches(searched(item))).ToPage(Page), map);
}

internal sealed record ListMeta(int Page, int PerPage, long Total);

internal sealed record ListEnvelope<T>(IReadOnlyList<T> Data, ListMeta Meta);

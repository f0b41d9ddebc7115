using Foodi.Data.Drafts;
using Foodi.Domain.Drafts;
using Foodi.Domain.Reading;
using Foodi.Web.Api;
using Foodi.Web.Authorization;
using Microsoft.AspNetCore.Authorization;

namespace Foodi.Web.Buying.Drafts;

/// <summary>Serves what a stranger may have written, and so never as something that could run a script.</summary>
internal static class OriginalRoutes
{
    public static void MapOriginals(this WebApplication app)
    {
        var originals = app.MapGroup("/downloads/invoice-drafts/{id:int}")
            .ExcludeFromDescription()
            .RequireAuthorization((IAuthorizeData)new RequiresAttribute(Permissions.InventoryRead));
        originals.MapGet("/file", File);
        originals.MapGet("/pages/{page:int}", Page);
    }

    public static async Task<IResult> File(ApiCall call, HttpResponse response, int id, int? part, DraftQueries drafts) =>
        Send(
            response,
            await drafts.Content<OriginalFile>(call.Caller, id, part ?? 0),
            part > 0 ? $"{id}-{part}" : $"{id}");

    private static async Task<IResult> Page(ApiCall call, HttpResponse response, int id, int page, DraftQueries drafts) =>
        Send(response, await drafts.Content<OriginalPage>(call.Caller, id, page), $"{id}-page-{page}");

    private static IResult Send(HttpResponse response, byte[]? content, string name)
    {
        if (content is null)
        {
            return Problems.Of(new NotFound("file"));
        }

        // A PDF is a download too, because browsers show none in a sandbox.
        var (type, extension) = TypeOf(content);
        var disposition = type.StartsWith("image/", StringComparison.Ordinal) ? "inline" : "attachment";
        response.Headers.ContentDisposition = $"{disposition}; filename=\"invoice-draft-{name}.{extension}\"";
        response.Headers.ContentSecurityPolicy = "sandbox";
        return Results.Bytes(content, type);
    }

    private static (string MediaType, string Extension) TypeOf(byte[] content) => FileTypes.Of(content) switch
    {
        FileType.Pdf => ("application/pdf", "pdf"),
        FileType.Jpeg => ("image/jpeg", "jpg"),
        FileType.Png => ("image/png", "png"),
        FileType.WebP => ("image/webp", "webp"),
        FileType.Heic => ("application/octet-stream", "heic"),
        FileType.Xml => ("application/xml", "xml"),
        FileType.Text => ("text/plain", "txt"),
        FileType.Workbook when content[0] == 'P' =>
            ("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"),
        FileType.Workbook => ("application/vnd.ms-excel", "xls"),
        _ => ("application/octet-stream", "bin"),
    };
}

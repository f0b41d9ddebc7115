using Foodi.Data.Drafts;
using Foodi.Domain.Drafts;
using Foodi.Domain.Reading;
using Foodi.Web.Api;
using Foodi.Web.Imports;
using Microsoft.AspNetCore.Http.Features;

namespace Foodi.Web.Buying.Drafts;

internal static class DraftRoutes
{
    public static void MapDrafts(this RouteGroupBuilder api)
    {
        var drafts = api.MapGroup("/invoice-drafts").WithTags("Invoice drafts");
        drafts.MapPost("", Add)
            .Needs(
                Permissions.InventoryWrite,
                "Have an invoice read; the body is its file, or a form with a file for each page")
            .Accepts<Stream>("*/*")
            .Returns<DraftResource>(201);
        drafts.MapGet("", List).Needs(Permissions.InventoryRead, "List drafts, newest first");
        drafts.MapGet("/{id:int}", Get).Needs(Permissions.InventoryRead, "Get a draft").Returns<DraftResource>();
        drafts.MapDelete("/{id:int}", Delete)
            .Needs(Permissions.InventoryWrite, "Delete a draft that has not been entered")
            .Returns<DraftResource>();
        drafts.MapGet("/{id:int}/file", OriginalRoutes.File)
            .Needs(Permissions.InventoryRead, "Get a draft's original; of several photographs, part says which, from 0")
            .Produces<Stream>(contentType: "application/octet-stream");
    }

    private static async Task<IResult> Add(ApiCall call, HttpRequest http, AddDraft add)
    {
        // A form of any other type is only curl's default, and its body the file all the same.
        var isForm = http.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true;
        var files = isForm ? await FilesInForm(http) : await FileInBody(http);
        return files.IsRefused
            ? Problems.Of(files.Refusal)
            : Reply.Created(
                await add.Run(call.Caller, files.Value, call.Key),
                added => DraftResource.Of(added.Draft),
                added => $"invoice-drafts/{added.Draft.Id}");
    }

    private static async Task<Result<DraftFiles>> FileInBody(HttpRequest http) =>
        await Upload.Read(http.Body, http.ContentLength) is { IsRefused: false } file
            ? new DraftFiles([file.Value])
            : AddDraft.FileTooLarge;

    private static async Task<Result<DraftFiles>> FilesInForm(HttpRequest http)
    {
        const int RoomForHeaders = 1024 * 1024;
        http.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize =
            AddDraft.MaxBytesInAll + RoomForHeaders;
        IFormFileCollection parts;
        try
        {
            parts = (await http.ReadFormAsync()).Files;
        }
        catch (BadHttpRequestException large) when (large.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return AddDraft.PagesTooLarge;
        }
        catch (Exception broken) when (broken is InvalidDataException or IOException or InvalidOperationException)
        {
            return new Invalid(
                "file", "The form cannot be read. Send the file itself as the body: curl --data-binary @FILE.");
        }

        if (parts.Any(part => part.Length > IPaperReader.MaxBytes))
        {
            return AddDraft.FileTooLarge;
        }

        List<byte[]> files = [];
        foreach (var part in parts)
        {
            await using var content = part.OpenReadStream();
            files.Add(new byte[part.Length]);
            await content.ReadExactlyAsync(files[^1]);
        }

        return new DraftFiles(files, parts is [var first, ..] ? first.FileName : null);
    }

    private static async Task<ListEnvelope<DraftResource>> List(
        ApiCall call, Listing listing, string? status, DraftQueries drafts) =>
        listing.Reply(
            await drafts.List(call.Caller, listing.Page, Listing.Filter<DraftStatus>(nameof(status), status)),
            DraftResource.Of);

    private static async Task<IResult> Get(ApiCall call, int id, DraftQueries drafts) =>
        Reply.Found(await drafts.Find(call.Caller, id), "draft", DraftResource.Of);

    private static async Task<IResult> Delete(ApiCall call, int id, DeleteDraft delete) =>
        Reply.Saved(await delete.Run(call.Caller, id), DraftResource.Of);
}

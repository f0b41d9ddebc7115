using Foodi.Data.Menu;
using Foodi.Domain.Menu;
using Foodi.Web.Api;

namespace Foodi.Web.Menu;

internal static class ProductRoutes
{
    public static void MapProducts(this RouteGroupBuilder api)
    {
        var products = api.MapGroup("/products").WithTags("Products");
        products.MapPost("", Add).Needs(Permissions.InventoryWrite, "Create a product").Returns<ProductResource>(201);
        products.MapGet("", List).Needs(Permissions.InventoryRead, "List products");
        products.MapGet("/{id:int}", Get).Needs(Permissions.InventoryRead, "Get a product").Returns<ProductResource>();
        products.MapPut("/{id:int}", Replace)
            .Needs(Permissions.InventoryWrite, "Replace or retire a product")
            .Returns<ProductResource>();
    }

    private static async Task<IResult> Add(ApiCall call, Body<ProductFields> body, SaveProduct save) =>
        Reply.Created(
            await save.Run(call.Caller, id: null, body.Value, call.Key),
            ProductResource.Of,
            p => $"products/{p.Id}");

    private static async Task<ListEnvelope<ProductResource>> List(
        ApiCall call,
        Listing listing,
        string? status,
        ProductQueries products) =>
        listing.Reply(
            await products.List(call.Caller, listing.Page, Listing.Filter<ProductStatus>(nameof(status), status)),
            ProductResource.Of);

    private static async Task<IResult> Get(ApiCall call, int id, ProductQueries products) =>
        Reply.Found(await products.Find(call.Caller, id), "product", ProductResource.Of);

    private static async Task<IResult> Replace(ApiCall call, int id, Body<ProductFields> body, SaveProduct save) =>
        Reply.Saved(await save.Run(call.Caller, id, body.Value), ProductResource.Of);
}

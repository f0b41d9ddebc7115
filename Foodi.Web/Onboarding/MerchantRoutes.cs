using Foodi.Data.Onboarding;
using Foodi.Domain.Merchants;
using Foodi.Domain.Onboarding;
using Foodi.Web.Api;
using Microsoft.AspNetCore.Mvc;

namespace Foodi.Web.Onboarding;

internal static class MerchantRoutes
{
    private const Permissions Read = Permissions.DeliveriesRead;
    private const Permissions Write = Permissions.DeliveriesWrite;
    private const Permissions Admin = Permissions.Administer;

    public static void MapMerchants(this RouteGroupBuilder api)
    {
        var merchants = api.MapGroup("/merchants").WithTags("Merchants");
        merchants.MapPost("", Register).Needs(Admin | Write, "Register a merchant").Returns<MerchantResource>(201);

        var one = merchants.MapGroup("/{id:int}");
        one.MapGet("", Get).Needs(Read, "Get a merchant").Returns<MerchantResource>();
        one.MapPut("", Update).Needs(Write, "Change a merchant").Returns<MerchantResource>();
        one.MapPost("/invitation", Invite).Needs(Admin | Write, "Invite its owner again").Returns<MerchantResource>(202);
        one.MapGet("/kyc", Steps).Needs(Read, "Get its verification's steps").Returns<List<KycStepResource>>();
        one.MapPost("/kyc/submit", Submit).Needs(Write, "Submit it for verification").Returns<MerchantResource>();
        one.MapPost("/kyc/approve", Approve).Needs(Admin | Write, "Approve it").Returns<MerchantResource>();
        one.MapPost("/kyc/reject", Reject).Needs(Admin | Write, "Reject it").Returns<MerchantResource>();

        var all = api.MapGroup("/admin/merchants").WithTags("Merchants");
        all.MapGet("", List).Needs(Admin | Read, "List merchants");
        all.MapGet("/pending", Pending).Needs(Admin | Read, "List those that wait for a decision");
    }

    private static async Task<IResult> Register(ApiCall call, Body<MerchantFields> body, RegisterMerchant register) =>
        Reply.Created(
            await register.Run(call.Caller, body.Value, call.Key),
            MerchantResource.Of,
            m => $"merchants/{m.Id}");

    private static async Task<IResult> Get(ApiCall call, int id, OnboardingQueries merchants) =>
        Reply.Found(await merchants.Find(call.Caller, id), "merchant", file => MerchantResource.Of(file.Merchant));

    private static async Task<IResult> Update(ApiCall call, int id, Body<MerchantFields> body, UpdateMerchant update) =>
        Reply.Saved(await update.Run(call.Caller, id, body.Value), MerchantResource.Of);

    private static async Task<IResult> Invite(ApiCall call, int id, InviteOwner invite) =>
        Reply.Done(await invite.Run(call.Caller, id, call.Key), MerchantResource.Of, StatusCodes.Status202Accepted);

    private static async Task<IResult> Steps(ApiCall call, int id, OnboardingQueries merchants) =>
        Reply.Found(await merchants.Find(call.Caller, id), "merchant", file => file.Steps.Select(KycStepResource.Of));

    private static Task<IResult> Submit(
        ApiCall call,
        int id,
        [MayBeEmpty] Body<Registration> body,
        VerifyMerchant verify) =>
        Move(call, new KycMove(id, KycStatus.Submitted, body.Value), verify);

    private static Task<IResult> Approve(ApiCall call, int id, VerifyMerchant verify) =>
        Move(call, new KycMove(id, KycStatus.Approved), verify);

    private static Task<IResult> Reject(ApiCall call, int id, [MayBeEmpty] Body<Reasoned> body, VerifyMerchant verify) =>
        Move(call, new KycMove(id, KycStatus.Rejected, Reason: body.Value.Reason), verify);

    private static async Task<IResult> Move(ApiCall call, KycMove move, VerifyMerchant verify) =>
        Reply.Done(await verify.Run(call.Caller, move, call.Key), MerchantResource.Of);

    private static async Task<ListEnvelope<MerchantResource>> List(
        ApiCall call,
        Listing listing,
        [FromQuery(Name = "kyc_status")] string? status,
        OnboardingQueries merchants) =>
        listing.Reply(
            await merchants.List(call.Caller, listing.Page, Listing.Filter<KycStatus>("kyc_status", status)),
            MerchantResource.Of);

    private static async Task<ListEnvelope<MerchantResource>> Pending(
        ApiCall call,
        Listing listing,
        OnboardingQueries merchants) =>
        listing.Reply(await merchants.List(call.Caller, listing.Page, KycStatus.Submitted), MerchantResource.Of);
}

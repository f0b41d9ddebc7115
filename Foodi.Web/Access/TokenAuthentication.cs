using System.Security.Claims;
using System.Text.Encodings.Web;
using Foodi.Web.Api;
using Foodi.Web.Authorization;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Foodi.Web.Access;

internal sealed class TokenAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    KnownTokens tokens) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string Name = TokenIdentity.Scheme;

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var header = Request.Headers.Authorization.ToString();
        return header.StartsWith(Name + " ", StringComparison.OrdinalIgnoreCase)
            && await tokens.Find(header[Name.Length..].Trim()) is { } identity
            ? AuthenticateResult.Success(new AuthenticationTicket(new ClaimsPrincipal(identity), Name))
            : AuthenticateResult.NoResult();
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = Name;
        return Problems
            .Of(
                StatusCodes.Status401Unauthorized,
                "unauthorized",
                "Send a token that has not expired or been revoked, as 'Authorization: Bearer TOKEN'.")
            .ExecuteAsync(Context);
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties)
    {
        var reason = Context.GetEndpoint()!.Metadata.GetOrderedMetadata<RequiresAttribute>()
            .Select(requirement => requirement.ObjectionTo(Context.User.AsCaller()!))
            .OfType<string>()
            .First();
        return Problems.Of(new Forbidden(reason)).ExecuteAsync(Context);
    }
}

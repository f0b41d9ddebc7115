using System.CommandLine;
using Foodi.Web.Commands;

namespace Foodi.Web.Access;

internal static class TokenCommand
{
    public static Command Create(CommandLine foodi)
    {
        var merchant = new Option<int?>("--merchant") { Description = "The id of the merchant that the token acts for." };
        var admin =
            new Option<bool>("--admin")
            {
                Description = "Make the admin's token, for merchants, drivers and every outbox.",
            };
        var name = new Option<string>("--name") { Description = "What it is for, such as till.", Required = true };
        var scopes = new Option<string>("--scopes")
        {
            Description = "Comma-separated, such as orders:write,inventory:read; or all.",
        };

        var days = new Option<int?>("--days") { Description = "After how many days it expires. Never, if left out." };
        var create =
            new Command("create", "Make an API token, and print it once.") { merchant, admin, name, scopes, days };
        create.Validators.Add(given =>
        {
            if ((given.GetResult(merchant) is null) != given.GetValue(admin))
            {
                given.AddError("Give either --merchant or --admin.");
            }
            else if (!given.GetValue(admin) && given.GetResult(scopes) is null)
            {
                given.AddError("Option '--scopes' is required with --merchant.");
            }
        });
        create.SetAction(parsed => foodi.With<IssueToken>(parsed, async issue =>
        {
            var wanted = (parsed.GetValue(scopes) ?? Scopes.All).Split(',', StringSplitOptions.TrimEntries);
            var request =
                new TokenRequest(parsed.GetValue(merchant), parsed.GetValue(name), wanted, parsed.GetValue(days));
            return CommandLine.Print(await issue.Run(Caller.Foodi(), request));
        }));
        return new Command("token", "API tokens.") { create };
    }
}

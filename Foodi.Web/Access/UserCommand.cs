using System.CommandLine;
using Foodi.Web.Commands;

namespace Foodi.Web.Access;

internal static class UserCommand
{
    public static Command Create(CommandLine foodi)
    {
        var email = new Argument<string>("EMAIL") { Description = "The address that the user signs in with." };
        var reset = new Command(
            "reset-password",
            "Give a user a new random password, print it, and turn off their lockout and second factor.")
        {
            email,
        };
        reset.SetAction(parsed => foodi.With<ResetPassword>(
            parsed,
            async useCase => CommandLine.Print(await useCase.Run(Caller.Foodi(), parsed.GetRequiredValue(email)))));
        return new Command("user", "The people who sign in.") { reset };
    }
}

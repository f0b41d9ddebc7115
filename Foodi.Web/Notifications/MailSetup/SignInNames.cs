using Foodi.Domain.Notifications;

namespace Foodi.Web.Notifications.MailSetup;

internal static class SignInNames
{
    public static string Of(MailSignIn kind) => kind switch
    {
        MailSignIn.Password => "By password",
        MailSignIn.Microsoft => "By Microsoft OAuth2",
        _ => "Not needed",
    };
}

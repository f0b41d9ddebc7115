namespace Foodi.Web.Access;

internal static partial class PinLog
{
    [LoggerMessage(LogLevel.Warning, "A PIN of user {UserId} was refused on a device of user {ByUserId}.")]
    public static partial void Refused(ILogger log, int userId, int? byUserId);
}

using System.Text.RegularExpressions;

namespace Foodi.Web.Notifications.Mail;

/// <summary>
/// Tells a refusal of this message or this recipient, which is final, from one of the sender, the account or the
/// server, which is retried. It goes by the enhanced status code (RFC 3463) and the stage of the conversation.
/// </summary>
internal static partial class SmtpReplies
{
    public static bool RefusesRecipient(int code, string text) => code >= 500 && EnhancedCodeOf(text) switch
    {
        (1, 7 or 8) => false,

        // Microsoft 365 answers 5.4.1 for an address that it does not have.
        (1, _) or (2, 1 or 2 or 3) or (4, 1 or 4) or (6, 7) => !BlamesSender().IsMatch(text),
        null or (0, 0) or (5, 0) => code is 501 or (>= 550 and <= 553) && !BlamesSender().IsMatch(text),
        _ => false,
    };

    public static bool RefusesMessage(int code, string text) => code >= 500 && EnhancedCodeOf(text) switch
    {
        (1, 7 or 8) => false,
        (6, _) or (2, 3) or (3, 4) => true,
        null or (0, 0) or (1, _) or (7, 0 or 1) => code >= 550 && !BlamesSender().IsMatch(text),
        _ => false,
    };

    private static (int Subject, int Detail)? EnhancedCodeOf(string text) =>
        EnhancedCode().Match(text) is { Success: true } found
            ? (int.Parse(found.Groups[1].ValueSpan, provider: null), int.Parse(found.Groups[2].ValueSpan, provider: null))
            : null;

    [GeneratedRegex(@"^\s*#?5\.([0-9]{1,3})\.([0-9]{1,3})\b")]
    private static partial Regex EnhancedCode();

    // For servers that give no code, or one that serves for everything. A word inside an address does not count.
    [GeneratedRegex(
        @"(?<![\w.@<-])(relay(ing)? (access )?(denied|not)|(not|unable) (permitted |allowed )?to relay|sender|authenticat\w*"
            + @"|(daily|hourly|sending|rate) (\w+ )?(quota|limit)|client host|not verified)(?![\w@-])",
        RegexOptions.IgnoreCase)]
    private static partial Regex BlamesSender();
}

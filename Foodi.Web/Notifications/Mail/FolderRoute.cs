using Foodi.Domain.Notifications;
using MimeKit;

namespace Foodi.Web.Notifications.Mail;

/// <summary>The demo's stand-in for a mail server.</summary>
internal sealed class FolderRoute(string folder) : IMailRoute
{
    public string Notice => $"The demo has no mail server. It saves each email as an .eml file in {folder} instead.";

    public async Task<SendReport> Deliver(MimeMessage message, IReadOnlyList<string> recipients, TimeSpan limit)
    {
        var name = $"{message.MessageId!.Split('@')[0]}.eml";
        try
        {
            Directory.CreateDirectory(folder);
            await message.WriteToAsync(Path.Combine(folder, name));
            return new SendReport(SendOutcome.Accepted, $"Not mailed: the demo saved it as {name}.", recipients);
        }
        catch (Exception trouble) when (trouble is IOException or UnauthorizedAccessException)
        {
            return new SendReport(SendOutcome.Deferred, $"Could not save it in {folder}. {trouble.Message}", []);
        }
    }
}

using Foodi.Tests.Mailboxes;
using static Foodi.Tests.Mailboxes.Letters;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class MailboxPageTests
{
    [Fact]
    public async Task The_admin_names_a_mailbox_and_a_manager_sees_what_comes_of_it()
    {
        await using var box = await MailedKitchen.Unnamed();
        await box.Kitchen.AddUser(Role.Manager, "manager@example.com");
        await box.Server.Deliver(Invoice("70412"));
        await using var manager = await Tab.SignIn(box.Kitchen, "/invoices", "manager@example.com");
        await manager.Sees("No invoices yet");
        await Expect(manager.Page.Locator(".mailbox")).ToHaveCountAsync(0);

        await using var admin = await Tab.SignIn(box.Kitchen, "/server/mailbox");
        await admin.Choose("Provider", "Another");
        await admin.Fill("IMAP server", "127.0.0.1");
        await admin.Fill("Port", $"{box.Server.Port}");
        await admin.Choose("Encryption", "None");
        await admin.Fill("User name", Dovecot.User);
        await admin.Fill("Password", "wrong");
        await admin.Press("Save and check");
        await admin.Sees("rejected the user name or the password", ".mailbox");
        await Expect(admin.Field("Password")).ToHaveValueAsync("");
        await admin.Check("mailbox-failing");
        await manager.Sees("Failing", ".mailbox");

        await admin.Fill("Password", Dovecot.Password);
        await admin.Press("Save and check");
        await admin.Sees("1 message checked, 1 new draft.");
        await manager.Sees("Hillside Foods Ltd, 70412");
        await box.Server.Deliver(With(("<b>March</b>.zip", [(byte)'P', (byte)'K', 3, 4]), ("1.csv", Csv("70413"))));
        await manager.Press("Check now");
        await manager.Sees("1 message checked, 1 new draft, 1 left out.");
        await manager.Sees($"<b>March</b>.zip from {Sender}");
        await manager.Check("mailbox-on-invoices");
        await manager.Press("Understood");
        await Expect(manager.Page.Locator(".mailbox .notice")).ToHaveCountAsync(0);

        await admin.Press("Remove");
        await admin.Finish("Remove");
        await Expect(manager.Page.Locator(".mailbox")).ToHaveCountAsync(0);
        await admin.Visit($"/merchants/{(await box.Kitchen.OpenEmpty()).Manager.MerchantId}");
        await admin.Check("mailbox-link");
        await admin.Follow("Mailbox");
        await admin.Sees("drafts for Rival Grill");
        await admin.Choose("Provider", "Microsoft 365");
        await Expect(admin.Field("IMAP server")).ToHaveValueAsync("outlook.office365.com");
        await admin.Check("mailbox-microsoft");
    }
}

using System.Text.RegularExpressions;
using Foodi.Tests.Reading.Files;
using Foodi.Web.Screens.Parts;
using Microsoft.Playwright;

namespace Foodi.Tests.Hosting;

public sealed class InstalledToolTests
{
    [Fact]
    public async Task The_installed_package_serves_the_demo_from_any_folder_takes_an_order_and_reads_a_photo()
    {
        var installed = Installed();
        await using var database = await TestDatabase.Create(Db.Sqlite);
        await using var foodi = await FoodiProcess.Start(["--demo", .. database.Settings], adjust: start =>
        {
            start.FileName = installed;
            start.ArgumentList.Remove(FoodiProcess.Assembly);
        }).Serving();
        await using var tab = await Tab.Open(foodi.Address);

        await tab.EnterDemo("Burger Bar, as admin");
        await tab.RingUp("Burger", 25);
        await tab.PlaceOrder();

        await tab.Sees("Order 1 placed");
        await tab.Follow("Outbox");
        await tab.Sees("Onion low");

        var photo = new PlainPdf(PlainPdf.Invoice).Photograph(degrees: 2);
        await tab.Visit("/invoices");
        await Assertions.Expect(tab.Field("Invoices to read")).ToBeEnabledAsync();
        await tab.Field("Invoices to read")
            .SetInputFilesAsync(new FilePayload { Name = "photo.jpg", MimeType = "image/jpeg", Buffer = photo });
        await tab.Sees("Adds up", "tr:has-text('Harbour Foods')");
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", await Machine.Must(installed, "--version"));
        Assert.Contains("foodi [command] [options]", await Machine.Must(installed, "--help"));
    }

    [Fact]
    public void The_installed_package_has_no_libraries_for_phones_and_no_native_symbols()
    {
        var native = Directory.GetFiles(Path.GetDirectoryName(Installed())!, "*", SearchOption.AllDirectories)
            .Select(file => file.Split("runtimes", 2).ElementAtOrDefault(1))
            .OfType<string>()
            .ToList();

        Assert.Contains(native, file => file.Contains("onnxruntime"));
        Assert.All(native, file => Assert.DoesNotMatch(@"android|bionic|ios|browser|maccatalyst|\.pdb$|\.lib$", file));
    }

    [Fact]
    public void The_installed_package_has_the_notices_of_its_native_libraries()
    {
        var notices = Directory.GetFiles(Path.GetDirectoryName(Installed())!, "*", SearchOption.AllDirectories)
            .Select(file => file.Split("licences", 2).ElementAtOrDefault(1))
            .OfType<string>()
            .ToList();

        Assert.All(
            ["README", "onnxruntime.*ThirdPartyNotices", "skiasharp.*THIRD-PARTY-NOTICES", "clipper2.*License"],
            name => Assert.Contains(notices, file => Regex.IsMatch(file, name)));
    }

    private static string Installed()
    {
        var installed = SharedParts.Setting("FOODI_TEST_INSTALLED");
        Assert.SkipWhen(installed is null, "Name an installed foodi command in FOODI_TEST_INSTALLED, as .ci/run does.");
        return installed;
    }
}

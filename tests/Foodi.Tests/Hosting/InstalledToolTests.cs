using Foodi.Web.Screens.Parts;

namespace Foodi.Tests.Hosting;

public sealed class InstalledToolTests
{
    [Fact]
    public async Task The_installed_package_serves_the_demo_from_any_folder_and_takes_an_order()
    {
        var installed = SharedParts.Setting("FOODI_TEST_INSTALLED");
        Assert.SkipWhen(installed is null, "Name an installed foodi command in FOODI_TEST_INSTALLED, as .ci/run does.");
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
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", await Machine.Must(installed, "--version"));
        Assert.Contains("foodi [command] [options]", await Machine.Must(installed, "--help"));
    }
}

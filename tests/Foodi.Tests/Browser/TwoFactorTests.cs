using OtpNet;
using static Microsoft.Playwright.Assertions;

namespace Foodi.Tests.Browser;

public sealed class TwoFactorTests
{
    [Fact]
    public async Task A_reload_keeps_the_key_and_then_the_recovery_codes_until_they_are_copied()
    {
        await using var kitchen = await Kitchen.Open();
        await using var phone = await Tab.SignIn(kitchen, "/stock", width: 390);
        var secret = phone.Page.Locator(".secret");
        await phone.Page.GotoAsync($"{kitchen.Address}/two-factor");
        var app = new Totp(Base32Encoding.ToBytes((await secret.InnerTextAsync()).Replace(" ", "")));

        await phone.Page.ReloadAsync();
        await phone.Fill("Code from the app", app.ComputeTotp());
        await phone.Fill("Your password", Kitchen.Password);
        await phone.Press("Turn it on");
        await phone.Sees("Copy these recovery codes");
        var codes = (await secret.InnerTextAsync()).Split('\n');
        await phone.Page.ReloadAsync();

        Assert.Equal(10, codes.Length);
        Assert.Equal(codes, (await secret.InnerTextAsync()).Split('\n'));
        await phone.Check("recovery-codes");

        await phone.Press("I have copied them");
        await phone.Page.WaitForURLAsync("**/settings/password");
        await phone.Sees("It is on.");
        await phone.Check("two-factor-on");
        await phone.Follow("New codes, or turn it off");
        await phone.Sees("you have 10 recovery codes left");
        await Expect(secret).ToHaveCountAsync(0);

        await phone.Fill("Code from the app, or a recovery code", codes[0]);
        await phone.Fill("Your password", Kitchen.Password);
        await phone.Press("Turn it off");
        await phone.Sees("It is off");
        await phone.Go("/settings/password");
        await phone.Sees("It is off.");
    }
}

namespace Foodi.Tests.Service;

public sealed class PinTests
{
    [Theory, EveryDatabase]
    public async Task Five_wrong_pins_block_it_however_many_are_tried_at_once_until_the_password_is_given(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var (pins, cook) = (kitchen.Get<IPins>(), await kitchen.AddUser(Role.Staff));
        await kitchen.Get<SetPin>().Run(kitchen.Manager, new(cook.Id, "4711"));

        var guesses = await Task.WhenAll(
            Enumerable.Range(0, 12).Select(n => pins.Check(kitchen.Manager, cook.Id, $"{1000 + n}")));
        Assert.Equal(
            (5, PinCheck.Blocked),
            (guesses.Count(check => check == PinCheck.Wrong), await pins.Check(kitchen.Manager, cook.Id, "4711")));

        using var browser = new FormClient(kitchen.Address);
        await browser.SignIn(cook.Email, Kitchen.Password);
        Assert.Equal(PinCheck.Right, await pins.Check(kitchen.Manager, cook.Id, "4711"));
        Assert.Equal(PinCheck.Wrong, await pins.Check((await kitchen.OpenRival()).Manager, cook.Id, "4711"));
    }

    [Fact]
    public async Task A_pin_is_set_by_a_manager_or_by_its_owner_with_their_password()
    {
        await using var kitchen = await Kitchen.Open();
        var (set, cook) = (kitchen.Get<SetPin>(), await kitchen.AddUser(Role.Staff));
        var asCook = kitchen.Staff with { UserId = cook.Id };

        Assert.IsType<Forbidden>(
            (await set.Run(asCook, new(kitchen.Manager.UserId!.Value, "1234", Kitchen.Password))).Refusal);
        Assert.IsType<Forbidden>(
            (await set.Run(kitchen.Manager with { UserId = 99 }, new(kitchen.Manager.UserId!.Value, "1234"))).Refusal);
        Assert.IsType<NotFound>((await set.Run((await kitchen.OpenRival()).Manager, new(cook.Id, "1234"))).Refusal);
        Assert.IsType<Invalid>((await set.Run(asCook, new(cook.Id, "1234", "wrong"))).Refusal);
        Assert.IsType<Invalid>((await set.Run(asCook, new(cook.Id, "12a4", Kitchen.Password))).Refusal);
        Assert.Empty(await kitchen.Get<IPins>().Holders(asCook));

        await set.Run(asCook, new(cook.Id, "1234", Kitchen.Password));
        Assert.Equal(cook.Id, Assert.Single(await kitchen.Get<IPins>().Holders(asCook)).Id);
    }
}

using Foodi.Domain.FeatureName;

namespace Foodi.Tests.FeatureName;

public sealed class UseCaseNameTests
{
    [Theory, EveryDatabase]
    public async Task A_manager_may_staff_may_not_and_a_fault_is_named(Db db)
    {
        await using var kitchen = await Kitchen.Open(db);
        var useCase = kitchen.Get<UseCaseName>();

        var done = await useCase.Run(kitchen.Manager, new UseCaseNameRequest("Hello"));
        var blank = await useCase.Run(kitchen.Manager, new UseCaseNameRequest(" "));
        var byStaff = await useCase.Run(kitchen.Staff, new UseCaseNameRequest("Hello"));

        Assert.Equal("Owner at Burger Bar: Hello", done.Value);
        Assert.Equal(["note"], Assert.IsType<Invalid>(blank.Refusal).Errors.Keys);
        Assert.IsType<Forbidden>(byStaff.Refusal);
    }
}

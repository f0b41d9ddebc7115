using System.Reflection;

namespace Foodi.Domain.Tests;

public sealed class ArchitectureTests
{
    private static readonly Assembly Domain = typeof(Quantity).Assembly;

    [Fact]
    public void The_domain_uses_nothing_but_the_base_library()
    {
        var baseLibrary = Path.GetDirectoryName(typeof(object).Assembly.Location)!;

        Assert.NotEmpty(Domain.GetReferencedAssemblies());
        Assert.All(Domain.GetReferencedAssemblies(), used =>
        {
            Assert.True(File.Exists(Path.Combine(baseLibrary, used.Name + ".dll")), $"{used.Name} is a framework.");
            Assert.DoesNotContain("System.Data", used.Name);
        });
    }

    [Fact]
    public void No_entity_can_be_changed_from_outside()
    {
        var openSetters =
            from type in Domain.GetTypes()
            from property in type.GetProperties()
            where property.DeclaringType!.Assembly == Domain
            where property.SetMethod is { IsPublic: true } setter
                && setter.ReturnParameter.GetRequiredCustomModifiers().Length == 0
            select $"{type.Name}.{property.Name}";

        Assert.Empty(openSetters);
    }

    [Fact]
    public void No_amount_is_floating_point()
    {
        // A forecast is an estimate, and is rounded to an amount before anything else sees it.
        // Places on a page are no amounts.
        var floating =
            from type in Domain.GetTypes()
            from property in type.GetProperties()
            where type != typeof(Box)
                && type.Namespace != "Foodi.Domain.Forecasts"
                && type != typeof(Foodi.Domain.Reading.Box)
                && type != typeof(Foodi.Domain.Reading.PageWords)
                && type.Namespace is not ("Foodi.Domain.Reading.Words" or "Foodi.Domain.Reading.Layout.Text")
                && property.Name is not ("Lat" or "Lng" or "DescriptionsEnd")
            where (Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType).Name is "Double" or "Single"
            select $"{type.Name}.{property.Name}";

        Assert.Empty(floating);
    }
}

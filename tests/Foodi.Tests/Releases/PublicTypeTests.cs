using Microsoft.AspNetCore.Components;

namespace Foodi.Tests.Releases;

public sealed class PublicTypeTests
{
    // The analyzer demands this of the other projects. It cannot be told to leave components out.
    [Fact]
    public void Every_public_type_of_the_web_project_but_its_components_is_listed()
    {
        var listed = Directory.GetFiles(Repository.PathOf("Foodi.Web"), "PublicAPI.*.txt").SelectMany(File.ReadLines);

        var offered = typeof(Web.Hosting.FoodiApp).Assembly.GetExportedTypes()
            .Where(
                type => type.Namespace is not null && type.Name != "_Imports" && !type.IsAssignableTo(typeof(IComponent)))
            .Select(type => type.FullName!)
            .ToList();

        Assert.NotEmpty(offered);
        Assert.Empty(offered.Except(listed));
    }
}

namespace Foodi.Tests.Rig;

internal static class Repository
{
    private static readonly string Root = RootAbove(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    private static string RootAbove(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Foodi.Blazor.sln")) ? folder.FullName : RootAbove(folder.Parent!);
}

using System.Diagnostics;

namespace Foodi.Tests.Rig;

/// <summary>A real, small file system, which only one child process sees.</summary>
internal sealed class SmallDisk(string mount)
{
    /// <summary>Skips the test where there can be none.</summary>
    public static async Task<SmallDisk> At(string folder, string size)
    {
        var mount = $"mount -t tmpfs -o size={size} none '{folder}'";
        Assert.SkipUnless(
            Machine.Find("unshare") is not null
                && (await Machine.Run(new ProcessStartInfo("unshare", ["-rm", "sh", "-c", mount]))).ExitCode == 0,
            "A small disk of the test's own needs Linux mount namespaces.");
        return new SmallDisk(mount);
    }

    /// <param name="prepare">A shell command that runs once it is mounted.</param>
    public Action<ProcessStartInfo> For(string prepare = "true") => start =>
    {
        string[] arguments =
            ["-rm", "sh", "-c", $"{mount} && {prepare} && exec \"$@\"", "sh", start.FileName, .. start.ArgumentList];
        start.FileName = "unshare";
        start.ArgumentList.Clear();
        Array.ForEach(arguments, start.ArgumentList.Add);
    };
}

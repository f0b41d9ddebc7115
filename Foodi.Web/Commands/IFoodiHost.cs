namespace Foodi.Web.Commands;

/// <summary>What the command line needs of the application as a whole.</summary>
internal interface IFoodiHost
{
    /// <returns>The exit code.</returns>
    Task<int> Serve(string[] settings);

    /// <summary>Builds the application for a verb, which uses its services and never starts it.</summary>
    WebApplication Build(string[] settings);

    /// <summary>Creates or migrates the database.</summary>
    Task Prepare(WebApplication app);
}

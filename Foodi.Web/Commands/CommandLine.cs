using System.CommandLine;
using System.CommandLine.Help;
using System.Data.Common;
using Foodi.Web.Configuration;

namespace Foodi.Web.Commands;

/// <summary>The <c>foodi</c> command. With no verb it serves; every verb reads the same settings.</summary>
internal sealed class CommandLine
{
    private readonly List<string> words = [];
    private readonly List<string> settings = [];
    private readonly IFoodiHost host;
    private readonly Command root;

    private readonly Option<bool> demo = new("--demo")
    {
        Description = "Use the demo restaurants, with one-click sign-in. Loopback only.",
        Recursive = true,
    };

    private readonly Option<string> urls =
        new("--urls") { Description = "Where to listen, such as http://localhost:5080." };

    public CommandLine(string[] args, IFoodiHost host)
    {
        this.host = host;
        SplitOffSettings(args);

        // A RootCommand would be named after the assembly, and not after what people type.
        root = new Command(
            "foodi",
            "Keeps a restaurant's stock true. With no command it serves. Any setting can be given as --Foodi:Name=value.")
        {
            demo,
            urls,
            new HelpOption(),
            new VersionOption(),
        };
        root.SetAction(parsed => host.Serve(SettingsOf(parsed)));
    }

    public void Add(Command verb) => root.Subcommands.Add(verb);

    public async Task<int> Run()
    {
        var parsed = root.Parse(words);
        if (parsed.Errors.Count > 0)
        {
            return Fail($"{parsed.Errors[0].Message} See foodi --help.");
        }

        try
        {
            // The host handles Ctrl+C and SIGTERM itself, and takes the time it needs to finish accepted orders.
            return await parsed.InvokeAsync(
                new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception trouble) when (trouble is CannotRunException or IOException or UnauthorizedAccessException)
        {
            return Fail(trouble.Message);
        }
        catch (Exception trouble) when (trouble is DbException || trouble.InnerException is DbException)
        {
            var cause = trouble as DbException ?? trouble.InnerException!;
            return Fail($"Cannot use the database (see ConnectionStrings:Foodi and Foodi:DataDirectory). {cause.Message}");
        }
    }

    /// <summary>Runs a verb against the database, beside any server that is using it.</summary>
    /// <param name="prepare">False leaves the database as it is: not created, checked or migrated.</param>
    public async Task<int> With<T>(ParseResult parsed, Func<T, Task<int>> verb, bool prepare = true)
        where T : notnull
    {
        await using var app = host.Build(SettingsOf(parsed));
        if (prepare)
        {
            await host.Prepare(app);
        }

        return await verb(app.Services.GetRequiredService<T>());
    }

    /// <summary>Runs a verb as the operator, for one merchant.</summary>
    public Task<int> AsMerchant<T>(ParseResult parsed, int merchantId, Func<T, Caller, Task<int>> verb)
        where T : notnull => With<IServiceProvider>(parsed, async services =>
            await services.GetRequiredService<ITokenStore>().MerchantExists(merchantId)
                ? await verb(services.GetRequiredService<T>(), Caller.Foodi(merchantId))
                : Fail($"There is no merchant {merchantId}."));

    public static int Print(Result<string> result)
    {
        if (result.IsRefused)
        {
            return Fail(result.Refusal.Message);
        }

        Console.WriteLine(result.Value);
        return 0;
    }

    public static int Fail(string message)
    {
        Console.Error.WriteLine($"foodi: {message.ReplaceLineEndings(" ")}");
        return 1;
    }

    private string[] SettingsOf(ParseResult parsed) =>
    [
        .. settings,
        .. parsed.GetValue(demo) ? ["--Foodi:Demo=true"] : Array.Empty<string>(),
        .. parsed.GetValue(urls) is { } address ? [$"--urls={address}"] : Array.Empty<string>(),
    ];

    // "--Section:Key=value" and "--Section:Key value" belong to ASP.NET Core's configuration, not to a verb.
    private void SplitOffSettings(string[] args)
    {
        for (var i = 0; i < args.Length; i++)
        {
            var name = args[i].Split('=')[0];
            if (!name.StartsWith("--", StringComparison.Ordinal) || !(name.Contains(':') || name == "--environment"))
            {
                words.Add(args[i]);
            }
            else
            {
                settings.Add(name == args[i] && i + 1 < args.Length ? $"{name}={args[++i]}" : args[i]);
            }
        }
    }
}

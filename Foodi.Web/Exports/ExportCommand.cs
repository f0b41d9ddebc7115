using System.CommandLine;
using Foodi.Web.Commands;

namespace Foodi.Web.Exports;

internal static class ExportCommand
{
    public static Command Create(CommandLine foodi)
    {
        string[] kinds = [.. Exporter.Kinds.Select(known => known.Name)];
        var kind = new Argument<string>("KIND") { HelpName = "KIND", Description = string.Join(", ", kinds) };
        kind.AcceptOnlyFromAmong(kinds);
        var path =
            new Argument<FileInfo>("FILE") { Description = "Ends in .csv or .xlsx. It is replaced if it is there." };
        var merchant =
            new Option<int>("--merchant") { Description = "The id of the merchant to export.", Required = true };
        var from = new Option<string>("--from") { Description = "The first day, such as 2026-03-01." };
        var to = new Option<string>("--to") { Description = "The last day." };

        var command = new Command("export", "Write a list or a report to a file.") { kind, path, merchant, from, to };
        command.SetAction(parsed =>
            foodi.AsMerchant<Exporter>(parsed, parsed.GetValue(merchant), (exporter, caller) => Run(parsed, exporter, caller)));
        return command;

        async Task<int> Run(ParseResult parsed, Exporter exporter, Caller caller)
        {
            var (file, chosen) = (
                parsed.GetRequiredValue(path),
                Exporter.Kinds.Single(known => known.Name == parsed.GetValue(kind)));
            if (Choices.Find<FileFormat>(file.Extension.TrimStart('.')) is not { } format)
            {
                return CommandLine.Fail("The file's name must end in .csv or .xlsx.");
            }

            var export = await exporter.Open(caller, chosen, parsed.GetValue(from), parsed.GetValue(to));
            return (export.Refusal ?? await Save(export.Value, chosen.Name, format, file)) is { } refusal
                ? CommandLine.Fail(refusal.Message)
                : 0;
        }
    }

    // Under another name until it is whole, so that a failure neither leaves half a file nor spoils the last one.
    private static async Task<Refusal?> Save(Export export, string name, FileFormat format, FileInfo file)
    {
        var partial = $"{file.FullName}.{Guid.NewGuid():N}.part";
        var output = File.Create(partial);
        try
        {
            Refusal? refusal;
            await using (output)
            {
                refusal = await Exporter.Write(export, name, format, () => output);
            }

            if (refusal is null)
            {
                File.Move(partial, file.FullName, overwrite: true);
            }

            return refusal;
        }
        finally
        {
            File.Delete(partial);
        }
    }
}

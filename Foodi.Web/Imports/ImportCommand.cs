using System.CommandLine;
using Foodi.Domain.Imports;
using Foodi.Domain.Imports.Applying;
using Foodi.Domain.Imports.Reading;
using Foodi.Web.Commands;

namespace Foodi.Web.Imports;

internal static class ImportCommand
{
    private static readonly (string Option, string Description)[] Settlers =
    [
        (ImportOptions.Decimal, "What 1,500 and 1.500 mean: point or comma is the decimal mark."),
        (ImportOptions.Dates, "What 03/04/2026 means: dmy or mdy."),
        (ImportOptions.Unit, "The unit where a row has none; or WORD=UNIT for a word, or ROW=UNIT for one row."),
        (ImportOptions.Column, "FIELD=HEADER or FIELD=NUMBER, to say which column holds a field; FIELD= if none does."),
        (ImportOptions.Encoding, "The code page of a file that is not Unicode, if it is not the country's: windows-1256."),
        (ImportOptions.Sheet, "The worksheet of an Excel file."),
        (ImportOptions.References, "Whether order references start again each day: daily, unique or continued."),
        (ImportOptions.Repeats, "Whether a dish adds to what an earlier file had of it in that order: more or same."),
        (ImportOptions.TillNumbers, "Whether an order is the one that a till sent with its number: same or other."),
        (ImportOptions.Totals, "Whether a day's totals include its itemised sales: same or other."),
        (ImportOptions.Refunds, "Whether a marked row is a refund, or the refunded sale: separate or remark."),
        (ImportOptions.Voids, "Where another file disagrees on whether an order was voided: keep or replace."),
        (ImportOptions.CountedAt, "When a count was taken, such as 2026-03-10T15:00."),
        (ImportOptions.SoldOn, "The day of a sales file that has no dates, such as 2026-03-10."),
        (ImportOptions.PricePer, "What a price beside a pack's size is of: pack or unit."),
        (ImportOptions.Supplier, "Whose price list it is."),
        (ImportOptions.Match, "ROW=SKU, to say which ingredient a row of a price list is."),
        (ImportOptions.Absent, "For the lines of a recipe or an area that the file leaves out: keep or remove."),
        (ImportOptions.NoCount, "What a size with no count is, where you buy a pack of several such: pack or single."),
        (ImportOptions.Costs, "What becomes of a cost that deliveries gave, where the file differs: keep or replace."),
    ];

    public static Command Create(CommandLine foodi)
    {
        var kind = new Argument<string>("KIND") { HelpName = "KIND", Description = Choices.List<ImportKind>() };
        kind.AcceptOnlyFromAmong([.. Enum.GetValues<ImportKind>().Select(Choices.Spell)]);
        var path = new Argument<FileInfo>("FILE") { Description = "A CSV, TSV, xlsx or xls file." };
        var merchant =
            new Option<int>("--merchant") { Description = "The id of the merchant to import for.", Required = true };
        var dryRun = new Option<bool>("--dry-run") { Description = "Say what would happen, and change nothing." };
        var settlers = Settlers.ToDictionary(
            settler => settler.Option,
            settler => new Option<string[]>(Flag(settler.Option)) { Description = settler.Description });

        var command = new Command("import", "Import a file, whole or not at all.") { kind, path, merchant, dryRun };
        settlers.Values.ToList().ForEach(command.Options.Add);
        command.SetAction(parsed =>
            foodi.AsMerchant<ImportFile>(parsed, parsed.GetValue(merchant), (import, caller) => Run(parsed, import, caller)));
        return command;

        async Task<int> Run(ParseResult parsed, ImportFile import, Caller caller)
        {
            await using var content = parsed.GetRequiredValue(path).OpenRead();
            var file = await Upload.Read(content, length: null);
            var options = new ImportOptions(settlers
                .SelectMany(
                    settler => parsed.GetValue(settler.Value) ?? [],
                    (settler, given) => OptionOf(settler.Key, given))
                .DistinctBy(option => option.Key));
            var isDry = parsed.GetValue(dryRun);
            var chosen = Choices.Find<ImportKind>(parsed.GetRequiredValue(kind))!.Value;
            return Print(file.Refusal ?? await import.Run(caller, new(chosen, file.Value, options, isDry)), isDry);
        }
    }

    private static string Flag(string option) => $"--{option.Replace('_', '-')}";

    private static KeyValuePair<string, string> OptionOf(string option, string given) =>
        option is ImportOptions.Unit or ImportOptions.Column or ImportOptions.Match
        && given.Split('=', 2) is [var part, var value]
            ? new($"{option}.{part}", value)
            : new(option, given);

    private static string Spell(string option, string values) =>
        option.Split('.', 2) is [var flag, var part] ? $"{Flag(flag)} {part}={values}" : $"{Flag(option)} {values}";

    private static string Describe(RowOutcome row) => string.Join(
        "; ",
        row.ValuesBesideDetail()
            .Select(value => value.ToString())
            .Prepend($"row {row.Row}: {Choices.Spell(row.Outcome)} {row.Name}. {row.Detail}"));

    private static int Print(Result<ImportReport> result, bool dryRun)
    {
        if (result.IsRefused)
        {
            foreach (var fault in (result.Refusal as FaultyFile)?.Faults ?? [])
            {
                Console.Error.WriteLine($"{fault.Place}: {fault.Explain(Spell)}".ReplaceLineEndings(" "));
            }

            return CommandLine.Fail(result.Refusal.Message);
        }

        var report = ImportResource.Of(result.Value, dryRun);
        var leftOut = report.Columns.Where(column => column.ReadAs is null).Select(column => column.Header).ToList();
        string[] lines =
        [
            .. dryRun ? report.Changes.Select(Describe) : [],
            .. dryRun ? report.LeftOut.Select(row => $"row {row.Row}: left out {row.Name ?? row.Code}.") : [],
            .. leftOut is [] ? Array.Empty<string>() : [$"Columns left out: {string.Join(", ", leftOut)}."],
            .. report.Notes,
            .. result.Value.Shortages.Select(shortage => $"Short of {shortage.Describe()}"),
            .. report.Unmatched.Select(dish =>
                $"Not on the menu, and kept under To match: {dish.Portions} × {dish.Name}, from row {dish.FirstRow}."),
            $"{Screens.Wording.Count(report.Rows, "row")}: "
                + $"{report.Created} created, {report.Updated} updated, {report.Unchanged} unchanged."
                + (dryRun ? " This was a dry run, and nothing was saved." : ""),
        ];
        Array.ForEach(lines, Console.WriteLine);
        return 0;
    }
}

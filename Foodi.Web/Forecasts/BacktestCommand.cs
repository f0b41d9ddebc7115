using System.CommandLine;
using Foodi.Data.Forecasts;
using Foodi.Web.Commands;

namespace Foodi.Web.Forecasts;

internal static class BacktestCommand
{
    public static Command Create(CommandLine foodi)
    {
        var merchant = new Option<int>("--merchant") { Description = "Whose history to use.", Required = true };
        var weeks = new Option<int>("--weeks") { Description = "How far back to test.", DefaultValueFactory = _ => 52 };
        var backtest = new Command("backtest", "Score the forecast on a restaurant's own history.") { merchant, weeks };
        backtest.SetAction(parsed => parsed.GetValue(weeks) is < 1 or > BacktestQueries.MaxWeeks
            ? Task.FromResult(CommandLine.Fail($"--weeks must be from 1 to {BacktestQueries.MaxWeeks}."))
            : foodi.AsMerchant<BacktestQueries>(
                parsed,
                parsed.GetValue(merchant),
                async (queries, caller) => Print(await queries.Run(caller, parsed.GetValue(weeks)))));
        return backtest;
    }

    private static int Print(List<IngredientBacktest> results)
    {
        if (results is [])
        {
            return CommandLine.Fail(
                "No ingredient has five weeks of use in that time. Import older sales, or try later.");
        }

        var width = Math.Max(10, results.Max(each => each.Ingredient.Name.Length));
        Console.WriteLine(
            "Each week is forecast from the days before it. An error is the mean of a day's, up or down.\n");
        Console.WriteLine(
            $"{"Ingredient".PadRight(width)}  Days  {"Forecast's error",16}  {"Last week's error",17}  Ratio");
        foreach (var (item, result) in results)
        {
            var (own, simple) = (result.Error.Roughly(item.Unit), result.ErrorOfLastWeek.Roughly(item.Unit));
            Console.WriteLine(
                $"{item.Name.PadRight(width)}  {result.Days,4}  {own,16}  {simple,17}  {result.Ratio,5:0.00}");
        }

        Console.WriteLine(results.Average(each => each.Result.Ratio) is { } mean
            ? $"\nOn average the forecast's error is {mean:0.00} times that of \"the same weekday last week\"."
            : "\nEvery week was like the one before, so there is no error to compare with.");
        return 0;
    }
}

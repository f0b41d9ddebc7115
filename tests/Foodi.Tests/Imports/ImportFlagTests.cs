using Foodi.Web.Commands;
using Foodi.Web.Hosting;
using Foodi.Web.Imports;

namespace Foodi.Tests.Imports;

public sealed class ImportFlagTests
{
    [Theory]
    [InlineData("--repeats", "more")]
    [InlineData("--till-numbers", "same")]
    [InlineData("--totals", "other")]
    [InlineData("--refunds", "remark")]
    [InlineData("--voids", "replace")]
    public void A_question_about_sales_can_be_answered_on_the_command_line(string flag, string answer)
    {
        var command = ImportCommand.Create(new CommandLine([], new FoodiHost()));

        var parsed = command.Parse(["sales", "sales.csv", "--merchant", "1", flag, answer]);

        Assert.Empty(parsed.Errors);
        Assert.Equal([answer], parsed.GetValue<string[]>(flag)!);
    }
}

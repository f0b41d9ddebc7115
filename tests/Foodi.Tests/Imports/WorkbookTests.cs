using System.IO.Compression;
using Foodi.Domain.Imports;

namespace Foodi.Tests.Imports;

public sealed class WorkbookTests
{
    [Fact]
    public async Task A_hyperlink_over_a_whole_column_changes_nothing()
    {
        await using var kitchen = await Kitchen.Open();
        var file = Edited(
            Savings.Workbook(("Sheet1", [["name", "unit"], ["Salt", "g"]])),
            "</x:sheetData>",
            """</x:sheetData><x:hyperlinks><x:hyperlink ref="E1:E1048576" location="Sheet1!A1" /></x:hyperlinks>""");

        Assert.Equal((1, 0, 0), (await kitchen.Import(ImportKind.Ingredients, file)).Counts);
    }

    [Theory]
    [InlineData("0.0%_)", 0.3)]
    [InlineData("0%;[Red]-0%", 0.3)]
    [InlineData("0\"%\"", 30)]
    [InlineData("0\\%", 30)]
    public async Task A_percentage_is_read_as_it_shows(string format, double stored)
    {
        await using var kitchen = await Kitchen.Open();
        var file = Savings.Workbook(workbook =>
        {
            var sheet = workbook.AddWorksheet();
            sheet.Cell("A1")
                .InsertData(new[] { new object[] { "Name", "Unit", "Quantity", "Alert %" }, ["Rice", "kg", 10, stored] });
            sheet.Cell("D2").Style.NumberFormat.Format = format;
        });

        await kitchen.Import(ImportKind.Ingredients, file);

        Assert.Equal(30, (await kitchen.Ingredient(4)).ThresholdPercent);
    }

    [Fact]
    public async Task A_formula_with_no_saved_result_is_a_fault_and_not_an_empty_cell()
    {
        await using var kitchen = await Kitchen.Open();
        var file = Edited(
            Savings.Workbook(("Sheet1", [["name", "unit", "quantity"], ["Salt", "g", 777m]])),
            "<x:v>777</x:v>",
            "<x:f>SUM(1,2)</x:f>");

        Assert.Equal(["row 2, column quantity"], (await kitchen.Import(ImportKind.Ingredients, file)).FaultyPlaces);
    }

    [Fact]
    public async Task A_formulas_error_in_an_xls_file_is_a_fault_and_not_an_empty_cell()
    {
        await using var kitchen = await Kitchen.Open();
        var file = await File.ReadAllBytesAsync(Repository.PathOf("tests/Foodi.Tests/Imports/formula-errors.xls"));

        var result = await kitchen.Import(ImportKind.Ingredients, file);

        Assert.Equal(["row 2, column price", "row 3, column quantity"], result.FaultyPlaces);
        Assert.Collection(
            result.Faults,
            fault => Assert.Contains("#DIV/0!", fault.Message),
            fault => Assert.Contains("#N/A", fault.Message));
    }

    private static byte[] Edited(byte[] workbook, string from, string to)
    {
        using var file = new MemoryStream();
        file.Write(workbook);
        using (var archive = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var sheet = archive.GetEntry("xl/worksheets/sheet1.xml")!.Open();
            var xml = new StreamReader(sheet).ReadToEnd();
            Assert.Contains(from, xml);
            sheet.SetLength(0);
            sheet.Write(System.Text.Encoding.UTF8.GetBytes(xml.Replace(from, to)));
        }

        return file.ToArray();
    }
}

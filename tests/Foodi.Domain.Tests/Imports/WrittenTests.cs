using System.Globalization;
using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Tests.Imports;

public sealed class WrittenTests
{
    [Theory]
    [InlineData("1500", "1500|1500|")]
    [InlineData("1,500", "1500|1.5|")]
    [InlineData("1.500", "1.5|1500|")]
    [InlineData("0,500", "|0.5|")]
    [InlineData("1234,567", "|1234.567|")]
    [InlineData("1,234.5", "1234.5||")]
    [InlineData("1.234.567", "|1234567|")]
    [InlineData("1\u202F234,5 €", "|1234.5|")]
    [InlineData("CHF 1’234.50", "1234.5||CHF")]
    [InlineData("1,23,456.5", "123456.5||")]
    [InlineData("-$3.50", "-3.5||")]
    [InlineData("($3.50)", "-3.5||")]
    [InlineData("R$ -3,50", "|-3.5|R")]
    [InlineData("5,-", "5|5|")]
    [InlineData("5-", "-5|-5|")]
    [InlineData(".5kg", "0.5||kg")]
    [InlineData("1 1/2 cups", "1.5|1.5|cups")]
    [InlineData("1½ fl. oz", "1.5|1.5|fl. oz")]
    [InlineData("1.2E-05", "0.000012||")]
    [InlineData("١٫٥", "1.5||")]
    [InlineData("2,50 €/kg", "|2.5|/kg")]
    [InlineData("1,2,3", null)]
    [InlineData("1 5", null)]
    [InlineData("2-3", null)]
    [InlineData("6 x 750", null)]
    [InlineData("1/0", null)]
    [InlineData("3/4/2026", null)]
    [InlineData("1e400", null)]
    [InlineData("#N/A", null)]
    public void A_number_is_read_with_a_point_and_with_a_comma_or_not_at_all(string text, string? readings) =>
        Assert.Equal(
            readings,
            WrittenNumber.Read(new Cell(text)) is { } read
                ? FormattableString.Invariant($"{read.WithPoint?.Trimmed()}|{read.WithComma?.Trimmed()}|{read.Words}")
                : null);

    [Theory]
    [InlineData("2026-03-04T19:30:00-06:00", "2026-03-05 01:30", "2026-03-05 01:30")]
    [InlineData("03/04/2026 7:30 pm", "2026-04-03 19:30", "2026-03-04 19:30")]
    [InlineData("13-4-26", "2026-04-13 00:00", null)]
    [InlineData("Mon 4/13/2026", null, "2026-04-13 00:00")]
    [InlineData("March 4th, 2026 at 7:30\u202FPM", "2026-03-04 19:30", "2026-03-04 19:30")]
    [InlineData("4. März 2026 19:30", "2026-03-04 19:30", "2026-03-04 19:30")]
    [InlineData("20260304", "2026-03-04 00:00", "2026-03-04 00:00")]
    [InlineData("46085.8125", "2026-03-04 19:30", "2026-03-04 19:30")]
    [InlineData("4 March", null, null)]
    [InlineData("4 March 19:30", null, null)]
    [InlineData("March 2026", null, null)]
    [InlineData("3/4", null, null)]
    [InlineData("19:30", null, null)]
    [InlineData("1500", null, null)]
    public void A_date_is_read_day_first_and_month_first_and_no_part_is_made_up(
        string text,
        string? dayFirst,
        string? monthFirst)
    {
        var read = WrittenTime.Read(text);

        Assert.Equal((dayFirst, monthFirst), (Spell(read?.DayFirst), Spell(read?.MonthFirst)));

        static string? Spell(DateTime? time) => time?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("Grams", "g")]
    [InlineData("KGS", "kg")]
    [InlineData("lbs.", "lb")]
    [InlineData("Fl. Oz", "floz")]
    [InlineData("Stück", "pc")]
    [InlineData("جرام", "g")]
    [InlineData("bottle", null)]
    [InlineData("500 g", null)]
    public void Units_are_known_as_people_write_them(string word, string? symbol) =>
        Assert.Equal(symbol, UnitWords.Find(word)?.Symbol);
}

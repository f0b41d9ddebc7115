using System.Globalization;
using Foodi.Web.Screens.Forms;

namespace Foodi.Tests.Screens;

public sealed class TypedNumberTests
{
    [Theory]
    [InlineData("de-DE", "1,5", 1.5)]
    [InlineData("de-DE", "1.5", 1.5)]
    [InlineData("de-DE", "0.500", 0.5)]
    [InlineData("de-DE", "1.500", 1500.0)]
    [InlineData("de-DE", "1.500,25", 1500.25)]
    [InlineData("de-DE", "1,500.25", null)]
    [InlineData("en-US", "1,5", 1.5)]
    [InlineData("en-US", "1,500", 1500.0)]
    [InlineData("en-US", "12,34.5", null)]
    [InlineData("en-US", "1.2.3", null)]
    [InlineData("en-US", "1e3", null)]
    [InlineData("en-US", "-.5", -0.5)]
    [InlineData("fr-FR", "1 500,5", 1500.5)]
    [InlineData("ar-EG", "١٫٥", 1.5)]
    public void A_number_is_read_as_its_writer_meant_it_or_not_at_all(string culture, string typed, double? number) =>
        Assert.Equal((decimal?)number, TypedNumbers.Parse(typed, CultureInfo.GetCultureInfo(culture).NumberFormat));

    [Fact]
    public void What_a_form_shows_reads_back_the_same_in_every_culture() =>
        Assert.All(CultureInfo.GetCultures(CultureTypes.AllCultures), culture =>
        {
            CultureInfo.CurrentCulture = culture;
            Assert.All(
                [1.5m, 1.125m, 1500m, 12345.678m, -30m],
                number => Assert.Equal(number, new FieldErrors().Typed("", number.AsTyped())));
        });
}

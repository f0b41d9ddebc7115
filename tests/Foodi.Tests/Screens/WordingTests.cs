using System.Globalization;
using Foodi.Web.Screens;

namespace Foodi.Tests.Screens;

public sealed class WordingTests
{
    [Theory]
    [InlineData("2026-03-04T12:00+11:00", "2026-12-31T12:00Z", "4 Mar")]
    [InlineData("2026-03-04T12:00+11:00", "2026-12-31T14:00Z", "4 Mar 2026")]
    [InlineData("2026-03-04T12:00-05:00", "2027-01-01T02:00Z", "4 Mar")]
    public void A_day_has_its_year_once_that_is_over_by_the_restaurants_clock(string local, string now, string written)
    {
        var culture = CultureInfo.InvariantCulture;

        Assert.Equal(written, Wording.Relative(DateTimeOffset.Parse(local, culture), DateTimeOffset.Parse(now, culture)));
    }
}

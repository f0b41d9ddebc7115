namespace Foodi.Domain.Tests.Measures;

public sealed class QuantityTests
{
    [Fact]
    public void Converting_between_any_two_units_never_refuses_the_last_portion()
    {
        foreach (var (stocked, used) in Unit.All.SelectMany(unit => unit.Compatible, (stocked, used) => (stocked, used)))
        {
            // Exactly a thousand portions of 3 used units, written in the stocked unit.
            var onHand = Quantity.Added(3000 * used.Size / stocked.Size, stocked);

            Assert.Equal(1000, onHand.Portions(Quantity.Taken(3, used)));
        }
    }

    [Theory]
    [InlineData(19_850, "g", "19.85 kg")]
    [InlineData(0.48, "kg", "480 g")]
    [InlineData(0.4, "g", "0.4 g")]
    [InlineData(250, "mg", "250 mg")]
    [InlineData(150, "cl", "1.5 L")]
    [InlineData(2.5, "lb", "2.5 lb")]
    [InlineData(1200, "pc", "1,200 pc")]
    [InlineData(0, "kg", "0 kg")]
    public void An_amount_reads_as_people_say_it(decimal amount, string unit, string spoken) =>
        Assert.Equal(spoken, Quantity.Added(amount, Unit.Of(unit)).Describe(Unit.Of(unit)));

    [Fact]
    public void An_amount_comes_back_as_it_was_written_in_every_unit() =>
        Assert.All(Unit.All, unit =>
        {
            Assert.Equal(2.125m, Quantity.Added(2.125m, unit).In(unit));
            Assert.Equal(2.125m, Quantity.Taken(2.125m, unit).In(unit));
        });

    [Theory]
    [InlineData("KWD", "1.234", true)]
    [InlineData("USD", "1.234", false)]
    [InlineData("USD", "1.230", true)]
    [InlineData("JPY", "1.5", false)]
    public void A_price_has_its_currencys_decimals(string currency, string price, bool accepted)
    {
        var errors = new FieldErrors();

        errors.Price(
            "price",
            decimal.Parse(price, System.Globalization.CultureInfo.InvariantCulture),
            Currency.Find(currency)!);

        Assert.Equal(accepted, !errors.Any);
    }
}

using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Tests.Drafts;

public sealed class DraftMatchingTests
{
    private static readonly Currency Euro = new("EUR");

    [Theory]
    [InlineData("6x2 KG", "PEAS GARDEN", "6x2kg")]
    [InlineData("4 1.5KG", "FRIES 3/8", "4x1.5kg")]
    [InlineData(null, "COLA 24X355ML", "24x355ml")]
    [InlineData(null, "COLA24X355ML", "24x355ml")]
    [InlineData("4/5 LB", "CHEESE", "4x5lb")]
    [InlineData("1/10/LB", "BACON", "1x10lb")]
    [InlineData(null, "Apfelsaft 12 x 1,0l", "12x1l")]
    [InlineData(null, "Tomate grappe 6kg", "1x6kg")]
    [InlineData("6", "CREME 35% 1L", "6x1l")]
    [InlineData("24", "COLA 24X355ML", "24x355ml")]
    [InlineData(null, "Lager 330ml x 24", "24x330ml")]
    [InlineData(null, "Mehl 1.000 g", "1x1000g")]
    [InlineData(null, "Mehl Type 405 25kg", "1x25kg")]
    [InlineData(null, "SHRIMP 16/20 2 LB", "1x2lb")]
    [InlineData("15 DOZ", "EGGS LARGE", "1x180pc")]
    [InlineData("50#", "POTATO", "1x50lb")]
    [InlineData("4/1 GAL", "MAYONNAISE", "4x1gal")]
    [InlineData(null, "Pils 4x6x330ml", "24x330ml")]
    [InlineData("1/2 GAL", "SOY SAUCE", "1x2gal")]
    [InlineData(null, "MILK 1/2 GAL", null)]
    [InlineData("9/1/2 GAL", "MILK", null)]
    [InlineData("9 1/2 GAL", "MILK", null)]
    [InlineData("2/12/12 OZ", "COLA", null)]
    [InlineData(null, "SALMON WHOLE 3-4 KG", null)]
    [InlineData("6/#10", "TOMATO DICED", null)]
    [InlineData(null, "MILK 2% FRESH", null)]
    public void A_pack_is_read_from_its_column_or_from_the_name(string? column, string name, string? pack) =>
        Assert.Equal(pack, PrintedPack.Read(column, name, "US")?.Key);

    [Theory]
    [InlineData("001 Peas;002 Milk;003 Rice", 0)]
    [InlineData("000010 Peas;000030 Milk", 0)]
    [InlineData("0001 Peas", 0)]
    [InlineData("MISC Peas;4410 Milk", 1)]
    [InlineData("7000 Peas;7000 Rice;4410 Milk", 1)]
    [InlineData("4410 Milk;4410 Milk, organic", 2)]
    [InlineData("101 Peas;102 Milk;103 Rice", 3)]
    [InlineData("002 Peas;001 Milk", 2)]
    public void A_lines_number_or_a_code_for_anything_names_no_article(string rows, int coded)
    {
        var lines = rows.Split(';').Select(row => row.Split(' ', 2)).Select(row => new PaperLine(row[1], row[0], 1, null, 5, 5));

        Assert.Equal(coded, BilledItem.AllOf(Paper([.. lines]), "US").Count(item => item.CodeKey is not null));
    }

    [Fact]
    public void A_line_with_no_quantity_is_one_unless_it_has_no_amount_either() => Assert.Equal(
        [1, 0],
        BilledItem.AllOf(Paper(new("Peas", null, null, null, null, 5), new("Rice", null, null, null, null, 0)), "US")
            .Select(item => item.Count));

    [Fact]
    public void A_catch_weight_counts_by_its_weight_whatever_its_pack()
    {
        var line = new PaperLine(
            "BRISKET", "7001", 2, "CS", 4, 101.20m)
        { Pack = "2/12 LB", Weight = 25.3m, WeightUnit = "LB" };
        var item = BilledItem.AllOf(Paper(line), "US")[0];

        Assert.Equal((25.3m, "1x1lb", "by lb"), (item.Count, item.Pack?.Key, item.PackKey));
    }

    [Fact]
    public void A_quantity_that_does_not_multiply_out_teaches_no_size()
    {
        var items = BilledItem.AllOf(Paper(new("Peas", null, 3, "CS", 10, 30), new("Peas", null, 8, "CS", 10, 30)), "US");

        Assert.Equal(
            [Quantity.Added(2, Unit.Kilogram), null],
            items.Select(item => item.EachOf(Quantity.Added(6, Unit.Kilogram))));
    }

    [Fact]
    public void A_duty_and_a_discount_go_into_their_goods_and_a_deposit_and_carriage_into_other_costs()
    {
        var paper = Paper(Line(60), Below(2.40m), Below(1.20m), Below(-5), Line(10)) with
        {
            Charges = [new("Carriage", 7)],
            TaxTotal = 4,
            Total = 79.60m,
        };

        var sums = DraftSums.Of(
            paper, [LineMeaning.Goods, LineMeaning.OtherCost, LineMeaning.PartOfLineAbove, LineMeaning.PartOfLineAbove, null], Euro, 1);

        Assert.Equal([56.20m, 0, 0, 0, 10], sums.Lines);
        Assert.Equal((9.40m, 4, 79.60m), (sums.OtherCosts, sums.Tax, sums.Total));
    }

    [Fact]
    public void Lines_with_tax_in_them_become_net_and_still_add_up()
    {
        var paper = Paper(Line(31.65m) with { NetTotal = 30 }, Line(12), Line(24)) with
        {
            LinesIncludeTax = true,
            TaxTotal = 7.65m,
            Total = 67.65m,
        };

        Assert.Equal([30, 10, 20], DraftSums.Of(paper, [null, null, null], Euro, 1).Lines);
    }

    [Fact]
    public void A_negative_credit_note_in_another_currency_becomes_positive_and_loses_no_cent()
    {
        var paper = Paper(Line(-0.05m), Line(-0.05m), Line(-10.05m)) with { TaxTotal = -1, Total = -11.15m };

        var sums = DraftSums.Of(paper, [null, null, null], Euro, 0.9m);

        Assert.Equal([0.05m, 0.05m, 9.04m], sums.Lines);
        Assert.Equal((0.90m, 10.04m), (sums.Tax, sums.Total));
    }

    private static ReadPaper Paper(params PaperLine[] lines) => new(PaperKind.Invoice, lines, []);

    private static PaperLine Line(decimal total) => new("Goods", null, 1, null, total, total);

    private static PaperLine Below(decimal total) => Line(total) with { BelongsToLineAbove = true };
}

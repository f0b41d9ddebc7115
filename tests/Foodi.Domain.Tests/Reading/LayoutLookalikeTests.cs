using System.Globalization;

namespace Foodi.Domain.Tests.Reading;

/// <summary>Goods that look like labels, and other rows that look like goods.</summary>
public sealed class LayoutLookalikeTests
{
    [Fact]
    public void Goods_with_short_codes_and_the_words_of_labels_are_lines() => AssertAmounts("41.97 24.40 2.82 5.52 4.00", """
        BULK BARN CLUB
        E   512345 BEEF FRANKS      41.97 N
               436 SOUP BASE CH     24.40 Y
        E      787 CARD RECIPE       2.82 N
        E       76 CHOC DISC DA      5.52 N
        E     7710 WATER 40PK        4.00 N
                   SUBTOTAL         78.71
                   TAX               2.01
              **** TOTAL            80.72
        """);

    [Fact]
    public void Goods_with_a_short_code_may_be_named_total() => AssertAmounts("41.97 24.40 4.00 5.52", """
        BULK BARN CLUB
        E   512345 BEEF FRANKS      41.97 N
               436 TOTAL YOGURT     24.40 Y
        E     7710 WATER 40PK        4.00 N
        E      787 CEREAL TOTAL      5.52 N
                   SUBTOTAL         75.89
                   TAX               2.01
              **** TOTAL            77.90
        """);

    [Fact]
    public void Goods_named_total_that_multiply_out_are_lines() => AssertAmounts("62.80 24.40 5.52", """
        Harbor Foods Inc.
        Code    Description      Qty    Price     Amount
        441     Garden peas        2    31.40      62.80
        436     TOTAL yogurt       2    12.20      24.40
        787     Cereal TOTAL       1     5.52       5.52
                                 Total             92.72
        """);

    [Fact]
    public void A_departments_total_with_its_count_among_the_codes_is_no_line() => AssertAmounts("41.97 4.00 5.52", """
        BULK BARN CLUB
            512345 BEEF FRANKS      41.97
              7710 WATER 40PK        4.00
               112 TOTAL GROCERY    45.97
              7712 PAPER TOWELS      5.52
               100 TOTAL PAPER       5.52
                   TOTAL            51.49
        """);

    [Fact]
    public void A_name_above_its_barcode_may_have_a_size_like_an_amount() => AssertAmounts("58.22 21.69 36.56 12.00", """
        Kitchen Cash and Carry
        JUICE ORANGE 1.89 L
        12517457551                        $58.22
        UNITS 1
        FUEL CHAFING 6 HR
        52939521936                        $21.69
        UNITS 1
        CARD RECIPE
        87253614138            $18.28      $36.56
        UNITS 2
        ONION RED
        79023319024                        $12.00
        UNITS 1
        TOTAL                             $128.47
        """);

    [Fact]
    public void A_discount_with_no_known_word_is_not_part_of_the_remark_above_it() => AssertAmounts("35.29 -3.53 12.00", """
        HALLES DU RHONE SAS
        0833212  THON NATUREL 1,7KG        17,645     2     35,29  B
                 PRIX AU KG OU AU LITRE: 10,379
                 LOT DE 2 A -20%                             3,53- B
        2616143  SUCRE 1KG                  1,200    10     12,00  B
                                        Total à payer       43,76
        """);

    [Fact]
    public void A_first_line_that_was_out_of_stock_hides_no_other() => AssertAmounts("97.62 268.89", """
        Northline Provisions
        3470417   1   0  CS   CHEESE CHEDDAR       12.00       0.00
        6257489   2   2  CS   CRACKER SALTINE      48.81      97.62
        9214483   3   3  CS   SHRIMP PEELED        89.63     268.89
                                   Invoice Total             366.51
        """);

    [Fact]
    public void A_group_of_one_line_is_no_deposit() => AssertAmounts("65.60 32.80 28.20", """
        Summit Bottling
        DESCRIPTION                 CS/UN     WHSL    DISC     DEP      NET     AMOUNT
         COLA    0-12000-00017-1     4/96    22.20   -7.00    1.20    16.40      65.60
         DIET    0-12000-00018-8     2/48    22.20   -7.00    1.20    16.40      32.80
         SUBTOTAL                   6/144                                        98.40
         TONIC   0-12000-00129-1     1/24    30.00   -3.00    1.20    28.20      28.20
         SUBTOTAL                    1/24                                        28.20
        Tax                                                                       1.62
        Amount Due                                                              128.22
        """);

    [Fact]
    public void An_allowance_under_a_groups_sum_is_not_of_the_last_goods()
    {
        var paper = Typed.Read("""
            HARBOR FOODS, LLC
             2 CS   CHEESE CHEDDAR SHRED     2406189     48.15      96.30
            4S CS   CEREAL TOTAL GRAIN       7862951     19.31      77.24
                    GROUP TOTAL****                                173.54
                    ALLOWANCE FOR DROP SIZE                          4.35-
                                         SUB TOTAL                 169.19
                                         TAX                         1.00
                                         INVOICE TOTAL             170.19
            """);

        Assert.Equal((4, true), (paper.Lines[1].Quantity, paper.AddsUp()));
        Assert.DoesNotContain(paper.Lines, line => line.BelongsToLineAbove);
    }

    private static void AssertAmounts(string amounts, string text)
    {
        var paper = Typed.Read(text);

        Assert.Equal(amounts, string.Join(' ', paper.Lines.Select(line => line.Total.ToString(CultureInfo.InvariantCulture))));
        Assert.True(paper.AddsUp());
    }
}

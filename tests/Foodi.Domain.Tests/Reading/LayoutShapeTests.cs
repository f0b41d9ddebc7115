using System.Globalization;
using Foodi.Domain.Reading;

namespace Foodi.Domain.Tests.Reading;

/// <summary>Made-up invoices in the shapes that wholesalers use.</summary>
public sealed class LayoutShapeTests
{
    private const string Broadline = """
        Northline Provisions Ltd.                                            Invoice     9021447310
        GST# 123456789 RT0001                                                Invoice Date   05/06/2026
        Ship To:                                                             Due Date       05/20/2026
        Bistro Lumen

        Item Code  Qty Ord  Qty Ship  Unit  Pack Size  Brand     Item Description     Ph  Unit Price  Tax  Extended Price
        4410982       3        2      CS    6x2 KG     Hillside  PEAS GARDEN FZN      FR       31.40               62.80
        1207733       1        0      CS    1x5 KG     Hillside  CORN KERNEL FZN      FR       18.00                0.00
                          Totals:: 2          Total Freezer Pieces      Weight: 24.00                      Amount:62.80
        7730021       2        2      CS    2x5 KG     Packer    BEEF STRIPLOIN AAA   MT       66.00            1,433.52
                          CASE: 210044871   WEIGHT: 10.52
                          CASE: 210044872   WEIGHT: 11.20
                          TOTAL WEIGHT: 21.72 KG
                                                                                  Page Total:                   1,496.32
        ~~~
        Item Code  Qty Ord  Qty Ship  Unit  Pack Size  Brand     Item Description     Ph  Unit Price  Tax  Extended Price
        5561200       4        4      EA    1x4 L      Bright    DETERGENT TOTAL      CP       12.25   H           49.00
                                                                                  Page Total:                      49.00

        Category Summary
        Frozen             2        31.40         62.80                           Product Total               $1,545.32
        Meat               2       716.76      1,433.52                           Misc                            $7.50
        Chemical           4        12.25         49.00                           Sub total                   $1,552.82
                                                                                  PST/QST                         $0.00
        Fuel Charge        7.50                                                   GST/HST                         $7.35
                                                                                  Invoice Total               $1,560.17
        """;

    private const string BoxedTotals = """
        HARBOR FOODS, LLC                                    DELV. DATE    CUSTOMER    INVOICE NUMBER    PAGE
        BISTRO LUMEN                                          6/02/26       481120       377120954         1

           QTY     PACK  SIZE    ITEM DESCRIPTION                  ITEM CODE   UNIT PRICE   TAX AMOUNT   EXTENDED PRICE
                                 ***DAIRY PRODUCTS***
        C    2 CS     4  5 LB    CHEESE CHEDDAR SHRED              2406189        48.15                      96.30
        C  OUT CS    15  DZ      EGG SHELL LARGE                   2105823        39.90
                                 GROUP TOTAL****                                                             96.30
                                 ***MEATS***
        C    1 CS     2  10#AVG  PORK LOIN BNLS                    1029844         2.459                     52.13
                                 21.200   T/WT=   21.200
        D    1 CS    12  100CT   CUP PAPER HOT                     4088829        61.07        5.04          61.07
                                 GROUP TOTAL****                                                            113.20
           MISC CHARGES          ALLOWANCE FOR DROP SIZE                                                      4.35-
                                 CHGS FOR FUEL SURCHARGE                                                      5.90

        CASES  SPLIT  TOT.PCS   CUBE   GROSS WT.                                              SUB
            4              4     5.2         71                                               TOTAL         211.05
                                                                                              TAX
                                                                                              TOTAL           5.04
        PAYABLE ON OR BEFORE  6/16/26                                                         INVOICE
                                                                                              TOTAL         216.09
        """;

    private const string Regional = """
        Lakeshore Wholesale Inc.                                   INVOICE # 558120

        CODE   ORD  SHP  DESCRIPTION                              PACK SIZE   TX    PRICE    AMOUNT
        20871    2    2  JUICE PEAR NECTAR BOTTL00012345678905    24 300ML    T     18.10     36.20
        20990    5    4  WATER SPRING           00012345678912    12 1L       T      6.50     26.00
                         BEVERAGES                                                            62.20
        31005    1    1  FLOUR BREAD            00012345678929     4 1.5KG          14.75     14.75
                         GROCERY                                                              14.75
                                                                         TOTAL                76.95
                                                                         FUEL                  4.00
                                                                         DEPOSIT               9.60
                                                                         HST                   8.61
                                                                         TOTAL                99.16
        """;

    private const string CashAndCarry = """
        HALLES DU RHONE SAS                               N° FACTURE   0/0(012)0031/004455
        TVA FR12345678901                                 Date facture : 03-06-2026 08:12

        EAN           Numéro  Désignation                Vol%   Poids     Prix unitaire  Colisage  Qté   Montant  TVA
        3000000000014 1933837 WHISKY 12A 40D 70CL        40,0   0,700         33,110         1      1      33,11  D
                              Plus : COTIS. SECURITE SOCIALE                                                1,69  D
                              PRIX AU KG OU AU LITRE : 47,300
                                                                   *** SPIRITUEUX Total: 34,80
        3000000000007 0412345 CREME 35% 1L                                     3,120         6      2      37,44  B
                              Offre Achetez Plus Payez Moins                                                6,74- B
        3000000000021 0518876 BEURRE DOUX 250G                                 2,050        40      1      82,00  B
                                                                                   Total page             147,50
        ~~~
        EAN           Numéro  Désignation                Vol%   Poids     Prix unitaire  Colisage  Qté   Montant  TVA
        2000000000039 0277710 FILET DE BOEUF VBF               31,420         34,900                3   1 096,56  B
                              N° LOT 26153001   DLC 12-06-2026
        Nombre de colis : 7     Poids total : 31,42 KG                             Total H.T. :         1 244,06
                                                                 Dont : COTIS. SECURITE SOCIALE             1,69  D
                                       Montant hors T.V.A.     Taux T.V.A.    Montant TVA    Montant TTC
                                                  1 209,26      B = 5,50%           66,51       1 275,77
                                                     34,80      D = 20,00%           6,96          41,76
                                                  1 244,06                          73,47       1 317,53
                                                                                   Total à payer        1 317,53
                                                                                   Carte bancaire       1 317,53
        """;

    private const string Produce = """
        Primeurs Vidal SARL                        Facture n° 20417 du 04/06/2026

        Qté  Désignation            Cat  Origine    PU HT   Cons.  U   PU TTC   Montant  T
          3  Tomate grappe 6kg       1   MAROC      10.00     0    c   10.550     31.65  1
          2  Salade batavia x12      1   FRANCE      8.40     0    c    8.862     17.72  1
          1  Sac papier                  FRANCE      5.00     0    c    6.000      6.00  2

        Code    Base HT    Taux    TVA
          1       46.80    5.50   2.57                                 Total HT     51.80
          2        5.00   20.00   1.00                                 Total TVA     3.57
                                                                       Total TTC    55.37
        """;

    private const string Drinks = """
        Summit Beverage Co.                                   Invoice No: 77120

        DESCRIPTION       UPC              QTY        PRICE     AMOUNT
        COLA 24X355ML     000123456789     4 CS      $15.20     $60.80
          Deposit                          4          $2.40      $9.60
          Recycling levy                   4          $0.24      $0.96
        TONIC 12X1L       000123456796     1 CS      $22.00     $22.00
          Deposit                          1          $1.20      $1.20
          Recycling levy                   1          $0.36      $0.36

        Total deposits     $10.80                  Subtotal     $94.92
        Total levies        $1.32                  GST 5%        $4.21
                                                   Amount Due   $99.13
        """;

    private const string Club = """
                 BULK BARN CLUB
               Member 111222333444
        E   512345 BEEF FRANKS      41.97 N
        E     7710 WATER 40PK        4.00 N
        E     9901 CA REDEMP VA      2.00 N
            880214 TOTAL CLEANER    18.49 Y
            331902 /880214           4.00-
               2 @ 6.49
        E    30669 BANANAS          12.98 N
                   SUBTOTAL         75.44
                   TAX               1.20
              **** TOTAL            76.64
                   CASH            100.00
                   CHANGE           23.36
        A 8.25% Tax                  1.20
        TOTAL TAX                    1.20
        INSTANT SAVINGS            $ 4.00
        06/03/2026 10:14
        """;

    private const string GermanMarket = """
        Frischmarkt Nord GmbH                               RECHNUNG
        USt-IdNr. DE123456789                               Rechnungs-Nr.: 4471/0093     Datum: 02.06.2026

        Art.-Nr.   Bezeichnung              Pack   Einzelpreis  Inhalt   Kollipreis  Menge   Gesamt  MwSt
        120334.5   H-MILCH 3,5% 1L          KT           0,950      12        11,40      3    34,20  B
        887120.1   PILS 20X0,5L             KI           0,700      20        14,00      2    28,00  A
        000310.0   + LEERGUT                KI           3,100       1         3,10      2     6,20  A
                                                                          Übertrag            68,40
        ~~~
                                                                          Übertrag            68,40
        455100.2   RINDERHÜFTE              KG          15,990   2,346        37,51      1    37,51  B
        000310.0   LEERGUT RÜCKNAHME        KI           3,100       1         3,10      1-    3,10- A
                                                                    NETTO-WARENWERT:         102,81
                                       NETTO      MWST %       MWST      BRUTTO
                                       31,10    A=19,00%       5,91       37,01
                                       71,71    B= 7,00%       5,02       76,73
                                                                    SUMME EUR                113,74
        Bei Zahlung bis 12.06.2026 2% Skonto: 2,27    Zahlbetrag mit Skonto                  111,47
        """;

    private const string WithStub = """
        Valley Meats Inc.                                       INVOICE
                                                    INVOICE NO.    INVOICE DATE    TOTAL DUE
                                                    A-20931        Jun 4, 2026     $1,012.65

        ORD  SHP  UNIT  PRODUCT   DESCRIPTION              WEIGHT   PRICING UNIT   UNIT PRICE   EXTENDED
          2    2  CS    4471120   CHICKEN THIGH BNLS        80.25   LB                $2.1400    $171.74
          1    1  CS    9920013   BACON SLICED 14/18                CS               $64.9100     $64.91

        STORAGE LOCATION RECAP      PIECES     WEIGHT                                           EXTENDED
        REFRIGERATED                     3      95.25                                            $236.65
        DELIVERY SUMMARY TOTALS          3      95.25                                            $236.65

                                                          Product Total                          $236.65
                                                          Fuel Surcharge                           $6.00
                                                          Sales Tax   Rate: 0.00                   $0.00
                                                          This invoice                           $242.65
                                                          Previous balance                       $970.00
                                                          Payments                              ($200.00)
        REMITTANCE ADVICE                                 PLEASE PAY                           $1,012.65
        """;

    private const string WebShop = """
        Wholesale Club #6711
        Heavy Cream 64 oz                     Qty 2        $17.96
        Cash register rolls                   Qty 1        $21.48
        Light Weight Foil 500 ft              Qty 3        $89.94
        Subtotal                                          $129.38
        Savings                                            -$3.00
        Sales tax                                           $7.80
        Total                                             $134.18
        Visa ending in 4411                               $134.18
        """;

    private const string WithEmpties = """
        Brasserie Dubois SAS                     Facture N° 5512   Date : 03/06/2026
        Code   Désignation          Qté  Cols   Prix HT   Remise   Prix net   Droits   Montant HT   Consigne
        1021   BLONDE FUT 30L         2    60    2,9500    10,00     2,6550    23,40       182,70      60,00
        2210   COLA VC 24X33CL        3    72    0,7100              0,7100     2,52        53,64      16,50

        Taux    Base HT    TVA                                     Total HT              236,34
        5,50      53,64    2,95                                    Total TVA              39,49
        20,00    182,70   36,54                                    Total TTC             275,83
                                                                   Consignes              76,50
                                                                   Déconsignes            60,00
                                                                   Net à payer           292,33
        """;

    private static readonly Dictionary<string, (string Text, decimal Total, string Lines)> Shapes = new()
    {
        [nameof(Broadline)] = (Broadline, 1560.17m, """
            4410982|PEAS GARDEN FZN|2CS|6x2 KG||31.40|62.80
            7730021|BEEF STRIPLOIN AAA|2CS|2x5 KG|21.72KG|66.00|1433.52
            5561200|DETERGENT TOTAL|4EA|1x4 L||12.25|49.00
            """),
        [nameof(BoxedTotals)] = (BoxedTotals, 216.09m, """
            2406189|CHEESE CHEDDAR SHRED|2CS|4 5 LB||48.15|96.30
            1029844|PORK LOIN BNLS|1CS|2 10#AVG|21.200|2.459|52.13
            4088829|CUP PAPER HOT|1CS|12 100CT||61.07|61.07
            """),
        [nameof(Regional)] = (Regional, 99.16m, """
            20871|JUICE PEAR NECTAR BOTTL|2|24 300ML||18.10|36.20
            20990|WATER SPRING|4|12 1L||6.50|26.00
            31005|FLOUR BREAD|1|4 1.5KG||14.75|14.75
            """),
        [nameof(CashAndCarry)] = (CashAndCarry, 1317.53m, """
            1933837|WHISKY 12A 40D 70CL|1|1||33.110|33.11
            ^|Plus : COTIS. SECURITE SOCIALE|||||1.69
            0412345|CREME 35% 1L|2|6||3.120|37.44
            ^|Offre Achetez Plus Payez Moins|||||-6.74
            0518876|BEURRE DOUX 250G|1|40||2.050|82.00
            0277710|FILET DE BOEUF VBF|3||31.420|34.900|1096.56
            """),
        [nameof(Produce)] = (Produce, 55.37m, """
            |Tomate grappe 6kg|3|||10.550|31.65
            |Salade batavia x12|2|||8.862|17.72
            |Sac papier|1|||6.000|6.00
            """),
        [nameof(Drinks)] = (Drinks, 99.13m, """
            000123456789|COLA 24X355ML|4CS|||15.20|60.80
            ^|Deposit|4|||2.40|9.60
            ^|Recycling levy|4|||0.24|0.96
            000123456796|TONIC 12X1L|1CS|||22.00|22.00
            ^|Deposit|1|||1.20|1.20
            ^|Recycling levy|1|||0.36|0.36
            """),
        [nameof(Club)] = (Club, 76.64m, """
            512345|BEEF FRANKS|||||41.97
            7710|WATER 40PK|||||4.00
            9901|CA REDEMP VA|||||2.00
            880214|TOTAL CLEANER|||||18.49
            ^|331902 /880214|||||-4.00
            30669|BANANAS|2|||6.49|12.98
            """),
        [nameof(GermanMarket)] = (GermanMarket, 113.74m, """
            120334.5|H-MILCH 3,5% 1L|3KT|12||11.40|34.20
            887120.1|PILS 20X0,5L|2KI|20||14.00|28.00
            000310.0|+ LEERGUT|2KI|1||3.10|6.20
            455100.2|RINDERHÜFTE|1KG|2,346||37.51|37.51
            000310.0|LEERGUT RÜCKNAHME|-1KI|1||3.10|-3.10
            """),
        [nameof(WebShop)] = (WebShop, 134.18m, """
            |Heavy Cream 64 oz|2||||17.96
            |Cash register rolls|1||||21.48
            |Light Weight Foil 500 ft|3||||89.94
            """),
        [nameof(WithEmpties)] = (WithEmpties, 292.33m, """
            1021|BLONDE FUT 30L|2|||2.6550|182.70
            2210|COLA VC 24X33CL|3|||0.7100|53.64
            """),
        [nameof(WithStub)] = (WithStub, 242.65m, """
            4471120|CHICKEN THIGH BNLS|2CS||80.25LB|2.1400|171.74
            9920013|BACON SLICED 14/18|1CS|||64.9100|64.91
            """),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_lines_are_read_and_come_to_its_total(string shape)
    {
        var (text, total, lines) = Shapes[shape];

        var paper = Typed.Read(text);

        Assert.True(lines == paper.Lines(), paper.Lines());
        Assert.Equal((total, 0), (paper.Total, paper.Difference()));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void With_a_line_dropped_or_misread_it_does_not_add_up(string shape)
    {
        var text = Shapes[shape].Text;
        var pages = text.Split("~~~").Select(page => page.Split('\n')).ToList();
        foreach (var line in Typed.Read(text).Lines.Where(line => !line.BelongsToLineAbove))
        {
            var row = pages[line.Spot!.Page]
                .Skip((int)Math.Round(line.Spot.Box.Top * 840 / 12))
                .First(printed => !printed.Contains('@'));
            var amount = Math.Abs(line.Total % 10).ToString("F2", CultureInfo.InvariantCulture);
            var digit = row.Replace(',', '.').LastIndexOf(amount, StringComparison.Ordinal) + 2;
            var misread = $"{row[..digit]}{(row[digit] - '0' + 3) % 10}{row[(digit + 1)..]}";

            Assert.False(Typed.Read(text.Replace(row, "")).AddsUp(), $"without {row}");
            Assert.False(Typed.Read(text.Replace(row, misread)).AddsUp(), misread);
        }
    }

    [Fact]
    public void What_does_not_add_up_has_its_lines_and_says_by_how_much_it_is_out()
    {
        var paper = Typed.Read(Regional.Replace("18.10     36.20", "18.10     36.00").Replace("62.20", "     "));

        Assert.Equal([36.00m, 26.00m, 14.75m], paper.Lines.Take(3).Select(line => line.Total));
        Assert.Equal((99.16m, 0.20m), (paper.Total, paper.Difference()));
    }

    [Fact]
    public void A_first_page_alone_does_not_add_up_to_its_own_sum()
    {
        Assert.All(
            [Broadline, CashAndCarry, GermanMarket],
            text => Assert.False(Typed.Read(text.Split("~~~")[0]).AddsUp()));
    }

    [Fact]
    public void Charges_and_tax_below_the_lines_are_told_apart()
    {
        var paper = Typed.Read(Regional);

        Assert.Equal([new("FUEL", 4.00m), new PaperCharge("DEPOSIT", 9.60m)], paper.Charges);
        Assert.Equal(8.61m, paper.TaxTotal);
    }

    [Fact]
    public void Lines_with_tax_in_them_also_give_their_net_amounts()
    {
        var paper = Typed.Read(Produce, "FR");

        Assert.Equal((true, 51.80m, 3.57m), (paper.LinesIncludeTax, paper.NetTotal, paper.TaxTotal));
        Assert.Equal([30.00m, 16.80m, 5.00m], paper.Lines.Select(line => line.NetTotal));
    }

    [Theory]
    [InlineData(nameof(Broadline), "CA", "Northline Provisions Ltd.|123456789RT0001|9021447310|2026-05-06|2026-05-20|")]
    [InlineData(nameof(BoxedTotals), "US", "HARBOR FOODS, LLC||377120954|2026-06-02|2026-06-16|")]
    [InlineData(nameof(CashAndCarry), "FR", "HALLES DU RHONE SAS|FR12345678901|0/0(012)0031/004455|2026-06-03||")]
    [InlineData(nameof(Produce), "FR", "Primeurs Vidal SARL||20417|2026-06-04||")]
    [InlineData(nameof(GermanMarket), "DE", "Frischmarkt Nord GmbH|DE123456789|4471/0093|2026-06-02||EUR")]
    [InlineData(nameof(WithStub), "GB", "Valley Meats Inc.||A-20931|2026-06-04||")]
    [InlineData(nameof(Club), "US", "BULK BARN CLUB|||2026-06-03||")]
    [InlineData(nameof(Club), "GB", "BULK BARN CLUB|||2026-03-06||")]
    public void Its_heading_is_read(string shape, string country, string heading)
    {
        var paper = Typed.Read(Shapes[shape].Text, country);

        Assert.Equal(
            heading,
            $"{paper.SupplierName}|{string.Join(' ', paper.TaxNumbers)}|{paper.Number}|{paper.Date:O}|{paper.DueOn:O}|{paper.Currency}");
    }

    [Theory]
    [InlineData(nameof(Broadline), "EUR", "$")]
    [InlineData(nameof(Broadline), "CAD", null)]
    [InlineData(nameof(Broadline), "MXN", null)]
    [InlineData(nameof(GermanMarket), "CHF", "EUR")]
    [InlineData(nameof(GermanMarket), "EUR", null)]
    [InlineData(nameof(Produce), "EUR", null)]
    public void A_code_or_a_sign_that_is_not_the_restaurants_is_another_currency(string shape, string own, string? other) =>
        Assert.Equal(other, Typed.Read(Shapes[shape].Text, "CA").CurrencyBesides(new(own)));
}

using System.Text.RegularExpressions;

namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>Tells units, packs and article codes from other words.</summary>
internal static partial class Units
{
    private static readonly Terms Weights = new("kg, kgs, kilo, kilos, lb, lbs, gr, oz");

    private static readonly Terms Others = new("""
        cs, ca, case, cases, cse, ea, each, bx, box, bg, bag, pk, pkg, pack, pc, pcs, pce, piece, pieces, ct, ctn, dz,
        doz, un, unit, units, unite, unites, btl, bt, bottle, keg, tub, pail, jar, tray, roll, sack, bunch, flat, can,
        gal, qt, l, lt, ltr, liter, liters, litre, litres, ml, cl, m2, m², col, colis, crt, carton, cartons, caisse, sac,
        bte, boite, botte, bqt, barq, fut, st, stk, stck, stuck, kt, krt, karton, ki, kiste, fl, pkt, pck, bund, fass,
        dose, ud, uds, und, unid, caja, cj, cx, pz, pzi, cf, conf, nr, stuk, stuks, doos, krat, ds
        """);

    public static bool IsWeight(string text) => text == "#" || Weights.Is(text);

    public static bool IsUnit(string text) => text != "" && (IsWeight(text) || Others.Is(text));

    /// <summary>It is like "6x2KG", "4/5LB", "6/#10" or "300ML".</summary>
    public static bool IsPack(Token token) => token.Number is { Unit: not null } || Pack().IsMatch(token.Text);

    /// <summary>The 24 of "24X355ML".</summary>
    public static int? PackCount(Token token) =>
        Pack().Match(token.Text).Groups["count"] is { Success: true } count ? int.Parse(count.Value, null) : null;

    public static bool IsBarcode(Token token) => token.Text.Length >= 11 && token.Text.All(char.IsAsciiDigit);

    public static bool IsCode(Token token) => Code().IsMatch(token.Text) && !IsPack(token);

    [GeneratedRegex(@"^(?:(?<count>[0-9]{1,3})(?:[xX×*/]#?[0-9.,]{1,5}){1,2}[A-Za-z#]{0,4}|[0-9.,]{1,5}[gG])$")]
    private static partial Regex Pack();

    [GeneratedRegex(
        @"^#?(?:[0-9]{4,14}|[0-9]{5,7}\.[0-9]|[0-9]{2,6}-[0-9]{3,6}|[0-9](?:-[0-9]{5}){2}(?:-[0-9])?"
        + @"|(?=.{4,16}$)(?=.*[A-Z])(?=.*[0-9])[A-Z0-9][A-Z0-9.-]*)$")]
    private static partial Regex Code();
}

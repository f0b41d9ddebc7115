using System.Collections.Frozen;

namespace Foodi.Domain.Imports.Reading;

/// <summary>Units as people write them.</summary>
internal static class UnitWords
{
    /// <summary>Stands for whichever unit the ingredient is kept in.</summary>
    public const string Own = "own";

    // No bottles, cases or slices: each could be a piece, and a case would then equal a bottle.
    private static readonly FrozenDictionary<string, Unit> Known = new[]
    {
        "mg milligram milligramme",
        "g gm gr grm gram gramme gramm gramo grammi grama г гр جرام غرام جم غم غ",
        "kg kgm kilo kilogram kilogramme kilogramm kilogramo кг كيلو كيلوجرام كيلوغرام كجم كغ كغم",
        "oz ounce onza",
        "lb pound libra",
        "ml mil millilitre milliliter mililitro мл مل ملل ملي مليلتر ملليلتر",
        "cl centilitre centiliter",
        "l lt ltr lit litre liter litro litri л لتر ليتر",
        "tsp teaspoon",
        "tbsp tbs tbl tablespoon",
        "floz fluidounce ozfl usfloz",
        "cup uscup",
        "pt pint uspt uspint",
        "qt quart usqt usquart",
        "gal gallon usgal usgallon",
        "ukfloz ukfluidounce impfloz imperialfloz imperialfluidounce",
        "ukpt ukpint imppt imperialpint",
        "ukqt ukquart impqt imperialquart",
        "ukgal ukgallon impgal imperialgallon",
        "pc pce piece ea each unit item count ct no nr stk stück st pieza pza pz pezzi ud",
        "pc unidad unidades unité un шт حبة قطعة وحدة عدد",
    }
        .Select(words => words.Split(' '))
        .SelectMany(words => words, (words, word) => (Key: KeyOf(word), Unit: Unit.Of(words[0])))
        .DistinctBy(known => known.Key)
        .ToFrozenDictionary(known => known.Key, known => known.Unit);

    /// <summary>The UK's unit, for a word that British and American kitchens both use, for different amounts.</summary>
    public static Unit? BritishFor(string word) =>
        word.StartsWith("us", StringComparison.OrdinalIgnoreCase)
            ? null
            : Known.GetValueOrDefault($"uk{Header.KeyOf(Find(word)?.Symbol ?? "")}");

    public static bool IsMultiple(string word) =>
        Header.KeyOf(word).TrimEnd('s') is "dozen" or "doz" or "dz" or "pair" or "dl" or "dag" or "hg" or "ton" or "tonne";

    public static Unit? Find(string word) =>
        Unit.Find(word) ?? (KeyOf(word) is var key && key is [.. var one, 's'] && !Known.ContainsKey(key)
            ? Known.GetValueOrDefault(one)
            : Known.GetValueOrDefault(key));

    // Arabic is written with either form of two final letters, and a unit may have "by the" or "the" in front.
    private static string KeyOf(string word) => Header.KeyOf(word).Replace('ة', 'ه').Replace('ى', 'ي') switch
    {
        ['ب', 'ا', 'ل', .. var unit] => unit,
        ['ا', 'ل', .. var unit] => unit,
        var unit => unit,
    };
}

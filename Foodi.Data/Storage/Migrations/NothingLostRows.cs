using Microsoft.EntityFrameworkCore.Migrations;

namespace Foodi.Data.Storage.Migrations;

/// <summary>The part of the NothingLost migration that respells stored search text as searches are now spelled.</summary>
internal static class NothingLostRows
{
    private static readonly string[] Tables =
        ["Ingredients", "Movements", "Products", "Deliveries", "Drivers", "Notifications", "AccountEntries", "Tasks"];

    private static readonly (string From, string To)[] Spellings =
    [
        ("’", "''"), ("‘", "''"), ("ʼ", "''"), ("´", "''"), ("`", "''"), ("“", "\""), ("”", "\""), ("„", "\""),
        ("–", "-"), ("—", "-"), ("‑", "-"), ("\u00a0", " "),
        ("œ", "oe"), ("æ", "ae"), ("ß", "ss"), ("ø", "o"), ("ł", "l"), ("đ", "d"), ("ı", "i"), ("ς", "σ"),
    ];

    /// <param name="unicode">What the database wants before a text literal that is not ASCII.</param>
    public static void Respell(MigrationBuilder migration, string unicode = "")
    {
        var respelled = Spellings.Aggregate(
            "\"SearchText\"",
            (text, each) => $"REPLACE({text}, {unicode}'{each.From}', {unicode}'{each.To}')");
        foreach (var table in Tables)
        {
            migration.Sql($"""
                UPDATE "{table}" SET "SearchText" = SUBSTRING({respelled}, 1, 400)
                WHERE "SearchText" IS NOT NULL AND "SearchText" <> {respelled};
                """);
        }
    }
}

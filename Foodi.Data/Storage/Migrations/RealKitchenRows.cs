using Microsoft.EntityFrameworkCore.Migrations;

namespace Foodi.Data.Storage.Migrations;

/// <summary>The part of the RealKitchen migration that makes each pack its ingredient's preferred offer.</summary>
internal static class RealKitchenRows
{
    /// <param name="yes">The database's literal for true.</param>
    /// <param name="price">The database's expression for the price in a pack's JSON, which leaves out a zero.</param>
    public static void MakeOffers(MigrationBuilder migration, string yes, string price) => migration.Sql($"""
        INSERT INTO "Offers"
            ("MerchantId", "IngredientId", "SupplierId", "Pack", "IsPreferred", "QuotedPrice", "QuotedAfter")
        SELECT "MerchantId", "Id", "SupplierId", "Pack", {yes}, {price}, "MovementCount"
        FROM "Ingredients" WHERE "Pack" IS NOT NULL ORDER BY "Id";
        """);
}

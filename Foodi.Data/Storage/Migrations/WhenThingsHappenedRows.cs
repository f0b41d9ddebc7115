using Microsoft.EntityFrameworkCore.Migrations;

namespace Foodi.Data.Storage.Migrations;

/// <summary>
/// The part of the WhenThingsHappened migration that is the same on every database. It fills the new columns of the
/// rows that version 0.1.0 wrote, and changes no amount or cost.
/// </summary>
internal static class WhenThingsHappenedRows
{
    /// <param name="yes">The database's literal for true.</param>
    public static void Fill(MigrationBuilder migration, string yes)
    {
        // A replay needs a void at its sale's moment. Reports keep it on the day it was entered.
        migration.Sql("""
            UPDATE "Movements" SET "AsOf" = (
                SELECT MIN(sale."At") FROM "Movements" sale
                WHERE sale."OrderId" = "Movements"."OrderId" AND sale."IngredientId" = "Movements"."IngredientId")
            WHERE "OrderId" IS NOT NULL AND "Kind" IN ('Void', 'Waste');
            """);
        migration.Sql($"""
            UPDATE "Movements" SET "IsReportedAsEntered" = {yes} WHERE "AsOf" IS NOT NULL OR "Kind" = 'Opening';
            """);
        migration.Sql($"""UPDATE "Orders" SET "IsVoidReportedAsEntered" = {yes} WHERE "VoidedAt" IS NOT NULL;""");
        migration.Sql($"""UPDATE "Movements" SET "IsYield" = {yes} WHERE "Kind" = 'Production' AND "Amount" > 0;""");

        // A batch's movements are known only by their time, so two batches of one moment stay without theirs.
        migration.CreateIndex("IX_Batches_At", "Batches", "At");
        migration.Sql("""
            UPDATE "Movements" SET "BatchId" = (
                SELECT CASE WHEN COUNT(*) = 1 THEN MIN(b."Id") END
                FROM "Batches" b JOIN "Ingredients" i ON i."MerchantId" = b."MerchantId"
                WHERE b."At" = "Movements"."At" AND i."Id" = "Movements"."IngredientId")
            WHERE "Kind" = 'Production';
            """);
        migration.DropIndex("IX_Batches_At", "Batches");

        migration.Sql($"""UPDATE "Ingredients" SET "IsCostKnown" = {yes} WHERE CAST("UnitCost" AS REAL) <> 0;""");
        migration.Sql($"""UPDATE "Ingredients" SET "LearnsFullLevel" = {yes} WHERE "FullLevel" = 0;""");
        migration.Sql("""UPDATE "Ingredients" SET "FirstStockedAt" = NULL;""");
        migration.Sql("""
            UPDATE "CountLines" SET "MovementSequence" = (
                SELECT MIN(m."Sequence") FROM "Movements" m
                WHERE m."IngredientId" = "CountLines"."IngredientId" AND m."Kind" = 'Count'
                    AND m."AsOf" IS NOT NULL AND m."AsOf" = "CountLines"."CountedAt")
            WHERE "Variance" IS NOT NULL;
            """);
    }
}

using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Foodi.Data.Storage.SqlServer.Migrations
{
    /// <inheritdoc />
    internal partial class WhenThingsHappened : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.RenameColumn(
                name: "LastCountedAt",
                table: "Ingredients",
                newName: "FirstStockedAt");

            migrationBuilder.AddColumn<DateTime>(
                name: "ClockTime",
                table: "Orders",
                type: "datetime2",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsVoidReportedAsEntered",
                table: "Orders",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "BatchId",
                table: "Movements",
                type: "int",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "FactSequence",
                table: "Movements",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsReportedAsEntered",
                table: "Movements",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "IsRestatement",
                table: "Movements",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "IsYield",
                table: "Movements",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "Parts",
                table: "Movements",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "ReplacesId",
                table: "Movements",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Terms",
                table: "Movements",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: true);

            migrationBuilder.AddColumn<TimeOnly>(
                name: "DayStartsAt",
                table: "Merchants",
                type: "time",
                nullable: false,
                defaultValue: new TimeOnly(0, 0, 0));

            migrationBuilder.AddColumn<bool>(
                name: "IsCostKnown",
                table: "Ingredients",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "LearnsFullLevel",
                table: "Ingredients",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<long>(
                name: "MovementSequence",
                table: "CountLines",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "HappenedAt",
                table: "Batches",
                type: "datetime2",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "ReversedAt",
                table: "Batches",
                type: "datetime2",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "ReversedBy",
                table: "Batches",
                type: "nvarchar(120)",
                maxLength: 120,
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "IX_Movements_BatchId",
                table: "Movements",
                column: "BatchId",
                filter: "\"BatchId\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Movements_IngredientId_FactSequence",
                table: "Movements",
                columns: new[] { "IngredientId", "FactSequence" },
                filter: "\"FactSequence\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Movements_ReplacesId",
                table: "Movements",
                column: "ReplacesId",
                unique: true,
                filter: "\"ReplacesId\" IS NOT NULL");

            migrationBuilder.AddForeignKey(
                name: "FK_Movements_Batches_BatchId",
                table: "Movements",
                column: "BatchId",
                principalTable: "Batches",
                principalColumn: "Id",
                onDelete: ReferentialAction.Restrict);

            Storage.Migrations.WhenThingsHappenedRows.Fill(migrationBuilder, yes: "1");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_Movements_Batches_BatchId",
                table: "Movements");

            migrationBuilder.DropIndex(
                name: "IX_Movements_BatchId",
                table: "Movements");

            migrationBuilder.DropIndex(
                name: "IX_Movements_IngredientId_FactSequence",
                table: "Movements");

            migrationBuilder.DropIndex(
                name: "IX_Movements_ReplacesId",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "ClockTime",
                table: "Orders");

            migrationBuilder.DropColumn(
                name: "IsVoidReportedAsEntered",
                table: "Orders");

            migrationBuilder.DropColumn(
                name: "BatchId",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "FactSequence",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "IsReportedAsEntered",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "IsRestatement",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "IsYield",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "Parts",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "ReplacesId",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "Terms",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "DayStartsAt",
                table: "Merchants");

            migrationBuilder.DropColumn(
                name: "IsCostKnown",
                table: "Ingredients");

            migrationBuilder.DropColumn(
                name: "LearnsFullLevel",
                table: "Ingredients");

            migrationBuilder.DropColumn(
                name: "MovementSequence",
                table: "CountLines");

            migrationBuilder.DropColumn(
                name: "HappenedAt",
                table: "Batches");

            migrationBuilder.DropColumn(
                name: "ReversedAt",
                table: "Batches");

            migrationBuilder.DropColumn(
                name: "ReversedBy",
                table: "Batches");

            migrationBuilder.RenameColumn(
                name: "FirstStockedAt",
                table: "Ingredients",
                newName: "LastCountedAt");
        }
    }
}

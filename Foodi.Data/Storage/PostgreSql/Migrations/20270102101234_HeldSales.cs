using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Foodi.Data.Storage.PostgreSql.Migrations
{
    /// <inheritdoc />
    internal partial class HeldSales : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "IsLowered",
                table: "Orders",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<DateTime>(
                name: "VoidKnownUntil",
                table: "Orders",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "FirstPricedAt",
                table: "Ingredients",
                type: "timestamp with time zone",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "IsLowered",
                table: "Orders");

            migrationBuilder.DropColumn(
                name: "VoidKnownUntil",
                table: "Orders");

            migrationBuilder.DropColumn(
                name: "FirstPricedAt",
                table: "Ingredients");
        }
    }
}

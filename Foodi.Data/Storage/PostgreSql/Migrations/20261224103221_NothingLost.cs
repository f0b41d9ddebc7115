using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Foodi.Data.Storage.PostgreSql.Migrations
{
    /// <inheritdoc />
    internal partial class NothingLost : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "IsContactUnconfirmed",
                table: "Merchants",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "CostVersions",
                table: "Ingredients",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "IsTimeGiven",
                table: "CountLines",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "CreatedByUserId",
                table: "ApiTokens",
                type: "integer",
                nullable: true);

            Storage.Migrations.NothingLostRows.Respell(migrationBuilder);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "IsContactUnconfirmed",
                table: "Merchants");

            migrationBuilder.DropColumn(
                name: "CostVersions",
                table: "Ingredients");

            migrationBuilder.DropColumn(
                name: "IsTimeGiven",
                table: "CountLines");

            migrationBuilder.DropColumn(
                name: "CreatedByUserId",
                table: "ApiTokens");
        }
    }
}

using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Foodi.Data.Storage.SqlServer.Migrations
{
    /// <inheritdoc />
    internal partial class Mornings : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "DeliveryDays",
                table: "Suppliers",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Webhook",
                table: "Notifications",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "WebhookId",
                table: "Notifications",
                type: "int",
                nullable: true);

            migrationBuilder.AddColumn<TimeOnly>(
                name: "DigestAt",
                table: "Merchants",
                type: "time",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "DigestedDay",
                table: "Merchants",
                type: "date",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "Webhooks",
                columns: table => new
                {
                    Id = table.Column<int>(type: "int", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    MerchantId = table.Column<int>(type: "int", nullable: false),
                    Url = table.Column<string>(type: "nvarchar(2000)", maxLength: 2000, nullable: false),
                    Format = table.Column<string>(type: "nvarchar(24)", maxLength: 24, nullable: false),
                    EncryptedSecret = table.Column<string>(type: "nvarchar(max)", maxLength: -1, nullable: false),
                    CreatedAt = table.Column<DateTime>(type: "datetime2", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Webhooks", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Webhooks_Merchants_MerchantId",
                        column: x => x.MerchantId,
                        principalTable: "Merchants",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Movements_Counts",
                table: "Movements",
                columns: new[] { "IngredientId", "At" },
                filter: "\"Kind\" = 'Count'");

            migrationBuilder.CreateIndex(
                name: "IX_Webhooks_MerchantId",
                table: "Webhooks",
                column: "MerchantId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Webhooks");

            migrationBuilder.DropIndex(
                name: "IX_Movements_Counts",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "DeliveryDays",
                table: "Suppliers");

            migrationBuilder.DropColumn(
                name: "Webhook",
                table: "Notifications");

            migrationBuilder.DropColumn(
                name: "WebhookId",
                table: "Notifications");

            migrationBuilder.DropColumn(
                name: "DigestAt",
                table: "Merchants");

            migrationBuilder.DropColumn(
                name: "DigestedDay",
                table: "Merchants");
        }
    }
}

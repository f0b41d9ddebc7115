using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Foodi.Data.Storage.Sqlite.Migrations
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
                type: "TEXT",
                maxLength: -1,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Webhook",
                table: "Notifications",
                type: "TEXT",
                maxLength: -1,
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "WebhookId",
                table: "Notifications",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<TimeOnly>(
                name: "DigestAt",
                table: "Merchants",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "DigestedDay",
                table: "Merchants",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "Webhooks",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    MerchantId = table.Column<int>(type: "INTEGER", nullable: false),
                    Url = table.Column<string>(type: "TEXT", maxLength: 2000, nullable: false),
                    Format = table.Column<string>(type: "TEXT", maxLength: 24, nullable: false),
                    EncryptedSecret = table.Column<string>(type: "TEXT", maxLength: -1, nullable: false),
                    CreatedAt = table.Column<DateTime>(type: "TEXT", nullable: false)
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

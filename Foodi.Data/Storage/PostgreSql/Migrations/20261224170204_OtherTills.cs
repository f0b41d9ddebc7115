using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace Foodi.Data.Storage.PostgreSql.Migrations
{
    /// <inheritdoc />
    internal partial class OtherTills : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Orders_MerchantId_Reference",
                table: "Orders");

            migrationBuilder.AddColumn<string>(
                name: "Series",
                table: "Orders",
                type: "character varying(120)",
                maxLength: 120,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Source",
                table: "Orders",
                type: "character varying(60)",
                maxLength: 60,
                nullable: true);

            migrationBuilder.AlterColumn<int>(
                name: "ProductId",
                table: "OrderLines",
                type: "integer",
                nullable: true,
                oldClrType: typeof(int),
                oldType: "integer");

            migrationBuilder.AddColumn<bool>(
                name: "HasOwnPrice",
                table: "OrderLines",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "ItemId",
                table: "OrderLines",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<decimal>(
                name: "Measure",
                table: "OrderLines",
                type: "numeric(28,8)",
                precision: 28,
                scale: 8,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Options",
                table: "OrderLines",
                type: "text",
                maxLength: -1,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Takes",
                table: "OrderLines",
                type: "text",
                maxLength: -1,
                nullable: true);

            migrationBuilder.CreateTable(
                name: "Connections",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    MerchantId = table.Column<int>(type: "integer", nullable: false),
                    Provider = table.Column<string>(type: "character varying(24)", maxLength: 24, nullable: false),
                    Location = table.Column<string>(type: "text", maxLength: -1, nullable: false),
                    EncryptedToken = table.Column<string>(type: "text", maxLength: -1, nullable: false),
                    Since = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Checkpoint = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    SyncedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    SweptAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    DueAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Lease = table.Column<Guid>(type: "uuid", nullable: true),
                    SalesCount = table.Column<long>(type: "bigint", nullable: false),
                    FailingSince = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    LastError = table.Column<string>(type: "character varying(500)", maxLength: 500, nullable: true),
                    IsFailureReported = table.Column<bool>(type: "boolean", nullable: false),
                    Gap = table.Column<string>(type: "character varying(500)", maxLength: 500, nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Connections", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Connections_Merchants_MerchantId",
                        column: x => x.MerchantId,
                        principalTable: "Merchants",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "RememberedAnswers",
                columns: table => new
                {
                    MerchantId = table.Column<int>(type: "integer", nullable: false),
                    Shape = table.Column<string>(type: "character varying(32)", maxLength: 32, nullable: false),
                    Answers = table.Column<string>(type: "text", maxLength: -1, nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RememberedAnswers", x => new { x.MerchantId, x.Shape });
                    table.ForeignKey(
                        name: "FK_RememberedAnswers_Merchants_MerchantId",
                        column: x => x.MerchantId,
                        principalTable: "Merchants",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "TillItems",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    MerchantId = table.Column<int>(type: "integer", nullable: false),
                    Source = table.Column<string>(type: "character varying(60)", maxLength: 60, nullable: false),
                    Key = table.Column<string>(type: "character varying(32)", maxLength: 32, nullable: false),
                    DishItemId = table.Column<int>(type: "integer", nullable: true),
                    Name = table.Column<string>(type: "character varying(120)", maxLength: 120, nullable: false),
                    Sku = table.Column<string>(type: "character varying(64)", maxLength: 64, nullable: true),
                    Price = table.Column<decimal>(type: "numeric(28,8)", precision: 28, scale: 8, nullable: true),
                    Portions = table.Column<long>(type: "bigint", nullable: false),
                    Status = table.Column<string>(type: "character varying(24)", maxLength: 24, nullable: false),
                    ProductId = table.Column<int>(type: "integer", nullable: true),
                    ModifierId = table.Column<int>(type: "integer", nullable: true),
                    IsSetByHand = table.Column<bool>(type: "boolean", nullable: false),
                    AwaitsRecipe = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TillItems", x => x.Id);
                    table.ForeignKey(
                        name: "FK_TillItems_Merchants_MerchantId",
                        column: x => x.MerchantId,
                        principalTable: "Merchants",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_TillItems_Products_ProductId",
                        column: x => x.ProductId,
                        principalTable: "Products",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_TillItems_TillItems_DishItemId",
                        column: x => x.DishItemId,
                        principalTable: "TillItems",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            // Version 0.1.0 could import several orders under one reference.
            migrationBuilder.Sql("""
                UPDATE "Orders" SET "Source" = 'file', "Series" = CAST("Id" AS text) WHERE "Reference" IS NOT NULL;
                """);

            migrationBuilder.CreateIndex(
                name: "IX_Orders_MerchantId_Reference_Source_Series",
                table: "Orders",
                columns: new[] { "MerchantId", "Reference", "Source", "Series" },
                unique: true,
                filter: "\"Reference\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_OrderLines_ItemId",
                table: "OrderLines",
                column: "ItemId",
                filter: "\"ItemId\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Connections_MerchantId",
                table: "Connections",
                column: "MerchantId");

            migrationBuilder.CreateIndex(
                name: "IX_TillItems_DishItemId",
                table: "TillItems",
                column: "DishItemId");

            migrationBuilder.CreateIndex(
                name: "IX_TillItems_MerchantId_Source_Key",
                table: "TillItems",
                columns: new[] { "MerchantId", "Source", "Key" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_TillItems_ProductId",
                table: "TillItems",
                column: "ProductId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Connections");

            migrationBuilder.DropTable(
                name: "RememberedAnswers");

            migrationBuilder.DropTable(
                name: "TillItems");

            migrationBuilder.DropIndex(
                name: "IX_Orders_MerchantId_Reference_Source_Series",
                table: "Orders");

            migrationBuilder.DropIndex(
                name: "IX_OrderLines_ItemId",
                table: "OrderLines");

            migrationBuilder.DropColumn(
                name: "Series",
                table: "Orders");

            migrationBuilder.DropColumn(
                name: "Source",
                table: "Orders");

            migrationBuilder.DropColumn(
                name: "HasOwnPrice",
                table: "OrderLines");

            migrationBuilder.DropColumn(
                name: "ItemId",
                table: "OrderLines");

            migrationBuilder.DropColumn(
                name: "Measure",
                table: "OrderLines");

            migrationBuilder.DropColumn(
                name: "Options",
                table: "OrderLines");

            migrationBuilder.DropColumn(
                name: "Takes",
                table: "OrderLines");

            migrationBuilder.AlterColumn<int>(
                name: "ProductId",
                table: "OrderLines",
                type: "integer",
                nullable: false,
                defaultValue: 0,
                oldClrType: typeof(int),
                oldType: "integer",
                oldNullable: true);

            migrationBuilder.CreateIndex(
                name: "IX_Orders_MerchantId_Reference",
                table: "Orders",
                columns: new[] { "MerchantId", "Reference" },
                filter: "\"Reference\" IS NOT NULL");
        }
    }
}

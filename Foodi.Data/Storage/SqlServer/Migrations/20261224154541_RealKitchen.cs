using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Foodi.Data.Storage.SqlServer.Migrations
{
    /// <inheritdoc />
    internal partial class RealKitchen : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<decimal>(
                name: "YieldPercent",
                table: "SubRecipeLines",
                type: "decimal(28,8)",
                precision: 28,
                scale: 8,
                nullable: true);

            migrationBuilder.AddColumn<decimal>(
                name: "YieldPercent",
                table: "RecipeLines",
                type: "decimal(28,8)",
                precision: 28,
                scale: 8,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "DeliverTo",
                table: "PurchaseOrders",
                type: "nvarchar(500)",
                maxLength: 500,
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "WantedOn",
                table: "PurchaseOrders",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Code",
                table: "PurchaseLines",
                type: "nvarchar(120)",
                maxLength: 120,
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "OfferId",
                table: "PurchaseLines",
                type: "int",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsSetMeal",
                table: "Products",
                type: "bit",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "Parts",
                table: "Products",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.AddColumn<string>(
                name: "RequiredGroups",
                table: "Products",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.AddColumn<int>(
                name: "InvoiceId",
                table: "Movements",
                type: "int",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Parts",
                table: "Modifiers",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.AddColumn<string>(
                name: "Removes",
                table: "Modifiers",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.AddColumn<decimal>(
                name: "Scale",
                table: "Modifiers",
                type: "decimal(28,8)",
                precision: 28,
                scale: 8,
                nullable: true);

            migrationBuilder.AddColumn<decimal>(
                name: "YieldPercent",
                table: "ModifierLines",
                type: "decimal(28,8)",
                precision: 28,
                scale: 8,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "DeliveryAddress",
                table: "Merchants",
                type: "nvarchar(500)",
                maxLength: 500,
                nullable: true);

            migrationBuilder.AddColumn<decimal>(
                name: "GramsPerMl",
                table: "Ingredients",
                type: "decimal(28,8)",
                precision: 28,
                scale: 8,
                nullable: true);

            migrationBuilder.AddColumn<decimal>(
                name: "GramsPerPiece",
                table: "Ingredients",
                type: "decimal(28,8)",
                precision: 28,
                scale: 8,
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "UncountedAreas",
                table: "Counts",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.AddColumn<string>(
                name: "Details",
                table: "CountLines",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.AddColumn<string>(
                name: "UncountedAreas",
                table: "CountLines",
                type: "nvarchar(max)",
                maxLength: -1,
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.CreateTable(
                name: "Areas",
                columns: table => new
                {
                    Id = table.Column<int>(type: "int", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    MerchantId = table.Column<int>(type: "int", nullable: false),
                    Name = table.Column<string>(type: "nvarchar(120)", maxLength: 120, nullable: false),
                    IngredientIds = table.Column<string>(type: "nvarchar(max)", maxLength: -1, nullable: false),
                    Version = table.Column<int>(type: "int", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Areas", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Areas_Merchants_MerchantId",
                        column: x => x.MerchantId,
                        principalTable: "Merchants",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Invoices",
                columns: table => new
                {
                    Id = table.Column<int>(type: "int", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    MerchantId = table.Column<int>(type: "int", nullable: false),
                    SupplierId = table.Column<int>(type: "int", nullable: false),
                    PurchaseOrderId = table.Column<int>(type: "int", nullable: true),
                    Number = table.Column<string>(type: "nvarchar(120)", maxLength: 120, nullable: false),
                    NumberKey = table.Column<string>(type: "nvarchar(120)", maxLength: 120, nullable: true, collation: "Latin1_General_100_BIN2"),
                    HappenedAt = table.Column<DateTime>(type: "datetime2", nullable: false),
                    OtherCosts = table.Column<decimal>(type: "decimal(28,8)", precision: 28, scale: 8, nullable: false),
                    ReplacedIds = table.Column<string>(type: "nvarchar(max)", maxLength: -1, nullable: false),
                    PriceRises = table.Column<string>(type: "nvarchar(max)", maxLength: -1, nullable: false),
                    EnteredBy = table.Column<string>(type: "nvarchar(120)", maxLength: 120, nullable: false),
                    EnteredAt = table.Column<DateTime>(type: "datetime2", nullable: false),
                    ReversedBy = table.Column<string>(type: "nvarchar(120)", maxLength: 120, nullable: true),
                    ReversedAt = table.Column<DateTime>(type: "datetime2", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Invoices", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Invoices_Merchants_MerchantId",
                        column: x => x.MerchantId,
                        principalTable: "Merchants",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Invoices_PurchaseOrders_PurchaseOrderId",
                        column: x => x.PurchaseOrderId,
                        principalTable: "PurchaseOrders",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Invoices_Suppliers_SupplierId",
                        column: x => x.SupplierId,
                        principalTable: "Suppliers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Offers",
                columns: table => new
                {
                    Id = table.Column<int>(type: "int", nullable: false)
                        .Annotation("SqlServer:Identity", "1, 1"),
                    MerchantId = table.Column<int>(type: "int", nullable: false),
                    IngredientId = table.Column<int>(type: "int", nullable: false),
                    SupplierId = table.Column<int>(type: "int", nullable: true),
                    Pack = table.Column<string>(type: "nvarchar(max)", maxLength: -1, nullable: false),
                    Code = table.Column<string>(type: "nvarchar(120)", maxLength: 120, nullable: true),
                    IsPreferred = table.Column<bool>(type: "bit", nullable: false),
                    QuotedPrice = table.Column<decimal>(type: "decimal(28,8)", precision: 28, scale: 8, nullable: false),
                    QuotedAfter = table.Column<long>(type: "bigint", nullable: false),
                    PaidAt = table.Column<DateTime>(type: "datetime2", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Offers", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Offers_Ingredients_IngredientId",
                        column: x => x.IngredientId,
                        principalTable: "Ingredients",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Offers_Merchants_MerchantId",
                        column: x => x.MerchantId,
                        principalTable: "Merchants",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Offers_Suppliers_SupplierId",
                        column: x => x.SupplierId,
                        principalTable: "Suppliers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Movements_Deliveries",
                table: "Movements",
                columns: new[] { "IngredientId", "At" },
                filter: "\"Kind\" = 'Delivery'");

            migrationBuilder.CreateIndex(
                name: "IX_Movements_InvoiceId",
                table: "Movements",
                column: "InvoiceId",
                filter: "\"InvoiceId\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Areas_MerchantId",
                table: "Areas",
                column: "MerchantId");

            migrationBuilder.CreateIndex(
                name: "IX_Invoices_MerchantId_HappenedAt",
                table: "Invoices",
                columns: new[] { "MerchantId", "HappenedAt" });

            migrationBuilder.CreateIndex(
                name: "IX_Invoices_PurchaseOrderId",
                table: "Invoices",
                column: "PurchaseOrderId");

            migrationBuilder.CreateIndex(
                name: "IX_Invoices_SupplierId_NumberKey",
                table: "Invoices",
                columns: new[] { "SupplierId", "NumberKey" },
                unique: true,
                filter: "\"NumberKey\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Offers_IngredientId",
                table: "Offers",
                column: "IngredientId");

            migrationBuilder.CreateIndex(
                name: "IX_Offers_MerchantId",
                table: "Offers",
                column: "MerchantId");

            migrationBuilder.CreateIndex(
                name: "IX_Offers_SupplierId",
                table: "Offers",
                column: "SupplierId");

            migrationBuilder.AddForeignKey(
                name: "FK_Movements_Invoices_InvoiceId",
                table: "Movements",
                column: "InvoiceId",
                principalTable: "Invoices",
                principalColumn: "Id",
                onDelete: ReferentialAction.Restrict);

            Storage.Migrations.RealKitchenRows.MakeOffers(
                migrationBuilder,
                yes: "1",
                price: """COALESCE(CAST(JSON_VALUE("Pack", '$.Price') AS decimal(28, 8)), 0)""");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_Movements_Invoices_InvoiceId",
                table: "Movements");

            migrationBuilder.DropTable(
                name: "Areas");

            migrationBuilder.DropTable(
                name: "Invoices");

            migrationBuilder.DropTable(
                name: "Offers");

            migrationBuilder.DropIndex(
                name: "IX_Movements_Deliveries",
                table: "Movements");

            migrationBuilder.DropIndex(
                name: "IX_Movements_InvoiceId",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "YieldPercent",
                table: "SubRecipeLines");

            migrationBuilder.DropColumn(
                name: "YieldPercent",
                table: "RecipeLines");

            migrationBuilder.DropColumn(
                name: "DeliverTo",
                table: "PurchaseOrders");

            migrationBuilder.DropColumn(
                name: "WantedOn",
                table: "PurchaseOrders");

            migrationBuilder.DropColumn(
                name: "Code",
                table: "PurchaseLines");

            migrationBuilder.DropColumn(
                name: "OfferId",
                table: "PurchaseLines");

            migrationBuilder.DropColumn(
                name: "IsSetMeal",
                table: "Products");

            migrationBuilder.DropColumn(
                name: "Parts",
                table: "Products");

            migrationBuilder.DropColumn(
                name: "RequiredGroups",
                table: "Products");

            migrationBuilder.DropColumn(
                name: "InvoiceId",
                table: "Movements");

            migrationBuilder.DropColumn(
                name: "Parts",
                table: "Modifiers");

            migrationBuilder.DropColumn(
                name: "Removes",
                table: "Modifiers");

            migrationBuilder.DropColumn(
                name: "Scale",
                table: "Modifiers");

            migrationBuilder.DropColumn(
                name: "YieldPercent",
                table: "ModifierLines");

            migrationBuilder.DropColumn(
                name: "DeliveryAddress",
                table: "Merchants");

            migrationBuilder.DropColumn(
                name: "GramsPerMl",
                table: "Ingredients");

            migrationBuilder.DropColumn(
                name: "GramsPerPiece",
                table: "Ingredients");

            migrationBuilder.DropColumn(
                name: "UncountedAreas",
                table: "Counts");

            migrationBuilder.DropColumn(
                name: "Details",
                table: "CountLines");

            migrationBuilder.DropColumn(
                name: "UncountedAreas",
                table: "CountLines");
        }
    }
}

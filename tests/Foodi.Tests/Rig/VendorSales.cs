namespace Foodi.Tests.Rig;

/// <summary>Writes sales into a stand-in, in each vendor's shape. What is passed as "more" is JSON members.</summary>
internal static class VendorSales
{
    public static string SquareLine(
        string name,
        string quantity = "1",
        long total = 950,
        string more = "",
        string currency = "USD") =>
        $$"""
        {"catalog_object_id": "V-{{name}}", "name": "{{name}}", "variation_name": "Regular", "item_type": "ITEM", {{more}}
         "quantity": "{{quantity}}", "total_money": {"amount": {{total}}, "currency": "{{currency}}"} }
        """;

    public static string LoyverseLine(string name, decimal quantity = 1, string more = "") =>
        FormattableString.Invariant(
        $$"""
        {"variant_id": "V-{{name}}", "item_name": "{{name}}", "variant_name": null, "sku": null, {{more}}
         "quantity": {{quantity}}, "total_money": {{11 * quantity}}, "line_taxes": [{"money_amount": {{quantity}} }]}
        """);

    extension(TillStandIn vendor)
    {
        public void Order(
            string id,
            DateTimeOffset at,
            string lines,
            string state = "COMPLETED",
            DateTimeOffset? updated = null,
            string more = "",
            string location = "L1") =>
            vendor.Sales[id] = new VendorSale(at, updated ?? at, location, $$"""
                {"id": "{{id}}", "location_id": "{{location}}", "state": "{{state}}", {{more}} "line_items": [{{lines}}],
                 "created_at": "{{at.UtcDateTime:s}}Z", "updated_at": "{{(updated ?? at).UtcDateTime:O}}"}
                """);

        public void Receipt(
            string number,
            DateTimeOffset at,
            string lines,
            string type = "SALE",
            DateTimeOffset? cancelled = null,
            DateTimeOffset? stored = null,
            string? refundFor = null) =>
            vendor.Sales[number] = new VendorSale(stored ?? at, cancelled ?? stored ?? at, "L1", $$"""
                {"receipt_number": "{{number}}", "receipt_type": "{{type}}", "store_id": "L1", "line_items": [{{lines}}],
                 "receipt_date": "{{at.UtcDateTime:s}}.000Z", "created_at": "{{(stored ?? at).UtcDateTime:s}}.000Z",
                 "refund_for": {{(refundFor is null ? "null" : $"\"{refundFor}\"")}},
                 "cancelled_at": {{(cancelled is { } then ? $"\"{then.UtcDateTime:s}.000Z\"" : "null")}} }
                """);
    }
}

using System.Text;
using System.Text.Json.Nodes;

namespace Foodi.Tests.Drafts;

/// <summary>Has files read through the API.</summary>
internal static class Drafter
{
    /// <param name="rows">Each has a code, a description, a pack, a quantity, a price and an amount.</param>
    public static byte[] Csv(string number, params string[] rows) => Encoding.UTF8.GetBytes(
        "Supplier,DocumentNumber,ProductNumber,ProductDescription,PackingSize,QtyShip,UnitPrice,ExtendedPrice\n"
        + string.Concat(rows.Select(row => $"Hillside Foods Ltd,{number},{row}\n")));

    extension(ApiClient api)
    {
        public Task<ApiAnswer> Upload(byte[] file, string? key = null) =>
            api.Post("invoice-drafts", new ByteArrayContent(file), key);

        public async Task<int> Added(byte[] file) => (int)(await api.Upload(file)).Data["id"]!;

        public async Task<JsonNode> Draft(int id) => (await api.Get($"invoice-drafts/{id}")).Data;

        public async Task<JsonNode> WhenRead(int id)
        {
            await Eventually.True(async () => (string?)(await api.Draft(id))["status"] != "reading");
            return await api.Draft(id);
        }

        public async Task<JsonNode> Read(byte[] file) => await api.WhenRead(await api.Added(file));

        public Task<ApiAnswer> Enter(
            JsonNode draft, int supplier, params (int Item, decimal Amount, decimal Total, int? Line)[] lines) =>
            api.Post("invoices", new
            {
                supplier_id = supplier,
                number = $"{Guid.NewGuid()}",
                draft_id = (int)draft["id"]!,
                lines = lines.Select(line =>
                    new { inventory_item_id = line.Item, quantity = line.Amount, total = line.Total, draft_line = line.Line }),
            });
    }

    public static List<int?> Items(this JsonNode draft) =>
        [.. draft["lines"]!.AsArray().Select(line => (int?)line!["inventory_item_id"])];
}

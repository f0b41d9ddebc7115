using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using Foodi.Domain.Orders;

namespace Foodi.Web.Api;

internal static class ApiJson
{
    public static JsonSerializerOptions Options { get; } =
        Configure(new JsonSerializerOptions(JsonSerializerDefaults.Web));

    public static JsonSerializerOptions Configure(JsonSerializerOptions json)
    {
        json.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
        json.Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
        json.AllowDuplicateProperties = false;
        json.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower));
        json.TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { SpellMerchantIdInCamelCase } };
        return json;
    }

    // The one field that tills already send in another style.
    private static void SpellMerchantIdInCamelCase(JsonTypeInfo type)
    {
        if (type.Type == typeof(OrderRequest))
        {
            type.Properties.Single(property => property.Name == "merchant_id").Name = "merchantId";
        }
    }
}

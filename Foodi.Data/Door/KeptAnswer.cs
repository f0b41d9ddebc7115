using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Door;

/// <summary>The answer that a request got, written in that request's transaction and kept under its key.</summary>
/// <param name="Key">See <see cref="KeyOf"/>.</param>
internal sealed record KeptAnswer(string Key, string Fingerprint, string Json, DateTimeOffset At)
{
    // Defaults are left out, so that a new optional field changes neither old fingerprints nor old answers.
    private static readonly JsonSerializerOptions Format = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        Converters = { new JsonStringEnumConverter(), new UnitJson() },
    };

    // One column, not two: given the choice, PostgreSQL keeps a plan from when the table was small, which reads all
    // of a merchant's answers to find a few.
    public static string KeyOf(int merchantId, string key) => FormattableString.Invariant($"{merchantId}:{key}");

    public static string FingerprintOf(object request)
    {
        var text = request.GetType().Name + JsonSerializer.Serialize(request, Format);
        return Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 18);
    }

    public static string Write<T>(T answer) => JsonSerializer.Serialize(answer, Format);

    public T Read<T>() => JsonSerializer.Deserialize<T>(Json, Format)!;

    private sealed class UnitJson : JsonConverter<Unit>
    {
        public override Unit Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Unit.Of(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, Unit value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Symbol);
    }
}

internal sealed class KeptAnswerMapping : IEntityTypeConfiguration<KeptAnswer>
{
    public void Configure(EntityTypeBuilder<KeptAnswer> answer)
    {
        answer.HasKey(a => a.Key);
        answer.Property(a => a.Key).HasMaxLength(KeptAnswer.KeyOf(int.MaxValue, "").Length + Errand.KeyLength);
        answer.Property(a => a.Json).HasNoMaxLength();
        answer.HasIndex(a => a.At);
    }
}

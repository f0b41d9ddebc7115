using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Foodi.Data.Storage;

/// <summary>How the domain's values are stored, alike on every database.</summary>
internal static class Columns
{
    public static void Configure(ModelConfigurationBuilder columns)
    {
        columns.Properties<Quantity>().HaveConversion<QuantityColumn>();
        columns.Properties<Unit>().HaveConversion<UnitColumn>().HaveMaxLength(8);
        columns.Properties<Currency>().HaveConversion<CurrencyColumn>().HaveMaxLength(3);
        columns.Properties<DateTimeOffset>().HaveConversion<UtcColumn>();
        columns.Properties<decimal>().HavePrecision(28, Currency.CostDecimals);
        columns.Properties<Enum>().HaveConversion<string>().HaveMaxLength(24);
        columns.Properties<string>().HaveMaxLength(FieldErrors.NameLength);
    }

    /// <summary>A reference by id alone. Nothing is ever deleted along it.</summary>
    public static void References<TOther>(this EntityTypeBuilder entity, string foreignKey) =>
        entity.HasOne(typeof(TOther)).WithMany().HasForeignKey(foreignKey).OnDelete(DeleteBehavior.Restrict);

    public static void References<TOther>(this OwnedNavigationBuilder owned, string foreignKey) =>
        owned.HasOne(typeof(TOther)).WithMany().HasForeignKey(foreignKey).OnDelete(DeleteBehavior.Restrict);

    public static PropertyBuilder<T> HasNoMaxLength<T>(this PropertyBuilder<T> text) => text.HasMaxLength(-1);

    /// <summary>For an immutable value that is only ever read and written whole.</summary>
    public static void AsJson<T>(this PropertyBuilder<T> value) => value
        .HasConversion(
            whole => StoredJson.Write(whole),
            stored => StoredJson.Read<T>(stored),
            new ValueComparer<T>((a, b) => Equals(a, b), whole => whole!.GetHashCode(), whole => whole))
        .HasNoMaxLength();

    private sealed class QuantityColumn()
        : ValueConverter<Quantity, long>(value => value.Millionths, stored => new(stored));

    private sealed class UnitColumn() : ValueConverter<Unit, string>(value => value.Symbol, stored => Unit.Of(stored));

    private sealed class CurrencyColumn() : ValueConverter<Currency, string>(value => value.Code, stored => new(stored));

    // SQLite cannot order a DateTimeOffset.
    private sealed class UtcColumn() : ValueConverter<DateTimeOffset, DateTime>(
        value => value.UtcDateTime,
        stored => new DateTimeOffset(stored.Ticks, TimeSpan.Zero));
}

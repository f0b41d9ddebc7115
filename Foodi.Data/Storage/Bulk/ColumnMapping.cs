using System.Data.Common;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace Foodi.Data.Storage.Bulk;

/// <summary>What EF's mapping says about one column.</summary>
internal sealed class ColumnMapping(IProperty property, int index)
{
    private readonly IClrPropertyGetter? getter = property.IsShadowProperty() ? null : property.GetGetter();
    private readonly RelationalTypeMapping type = property.GetRelationalTypeMapping();
    private readonly bool isComputed = property.GetComputedColumnSql() is not null;

    public IProperty Property => property;

    public int Index => index;

    public string QuotedName { get; } = $"\"{property.GetColumnName()}\"";

    public Type StoredType => Nullable.GetUnderlyingType(ProviderType) ?? ProviderType;

    public bool IsIdentity { get; } = IsIdentityKey(property);

    /// <summary>Whether the database has a value of its own for it: an id, a default or a computed one.</summary>
    public bool CanBeGenerated { get; } = IsIdentityKey(property) || HasStoredDefault(property);

    private Type ProviderType => type.Converter?.ProviderClrType ?? type.ClrType;

    public static string? UnsupportedPart(IProperty property) =>
        property.GetValueGeneratorFactory() is not null
        || (property.ValueGenerated != ValueGenerated.Never
            && !property.IsForeignKey()
            && !IsIdentityKey(property)
            && !HasStoredDefault(property))
            ? $"{property.Name}, whose value only EF can generate"
            : property.IsPrimitiveCollection ? $"the collection {property.Name}" : null;

    // As in EF, a property that still has its sentinel was never set, and one that was set overrides the default.
    public bool IsLeftToDatabase(object? value) => CanBeGenerated && (isComputed || Equals(value, property.Sentinel));

    public object? Get(object entity) => getter is null ? property.Sentinel : getter.GetClrValue(entity);

    public void Set(object entity, object? value)
    {
        if (property.FieldInfo is { } field)
        {
            field.SetValue(entity, value);
        }
        else
        {
            property.PropertyInfo?.SetValue(entity, value);
        }
    }

    public object? ToStored(object? value) => type.Converter is { } converter ? converter.ConvertToProvider(value) : value;

    public object? Read(DbDataReader reader, int ordinal)
    {
        if (IsIdentity)
        {
            return AsId(reader.GetInt64(ordinal));
        }

        var stored = reader.IsDBNull(ordinal) ? null : type.GetDataReaderMethod().Invoke(reader, [ordinal]);
        return type.Converter is { } converter ? converter.ConvertFromProvider(stored) : stored;
    }

    public object AsId(long id) => property.ClrType == typeof(int) ? (object)checked((int)id) : id;

    private static bool IsIdentityKey(IProperty property) =>
        property.ValueGenerated == ValueGenerated.OnAdd
        && property.FindContainingPrimaryKey()?.Properties.Count == 1
        && !property.IsForeignKey()
        && (property.ClrType == typeof(int) || property.ClrType == typeof(long));

    private static bool HasStoredDefault(IProperty property) =>
        property.ValueGenerated != ValueGenerated.Never
        && (property.TryGetDefaultValue(out _)
            || (property.GetDefaultValueSql() ?? property.GetComputedColumnSql()) is not null);
}

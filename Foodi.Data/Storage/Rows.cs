using Foodi.Domain.Orders;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Foodi.Data.Storage;

internal sealed record Column(IProperty Property, object?[] Values);

/// <summary>New rows of one table, column by column, with each value as the mapping stores it.</summary>
internal sealed class Rows
{
    private readonly IEntityType entity;

    private Rows(IEntityType entity, int count, Func<IProperty, object?[]> valuesOf)
    {
        (this.entity, Count) = (entity, count);
        Columns =
        [
            .. entity.GetProperties()
                .Where(property => count > 0 && property.ValueGenerated == ValueGenerated.Never)
                .Select(property => new Column(property, valuesOf(property)))
                .Where(column => Array.Exists(column.Values, value => value is not null)),
        ];
    }

    public int Count { get; }

    /// <summary>Without those that the database fills in, or that are null in every row.</summary>
    public List<Column> Columns { get; }

    public IProperty Id => entity.FindPrimaryKey()!.Properties.Single();

    public string InsertInto => $"INSERT INTO \"{entity.GetTableName()}\" "
        + $"(\"{string.Join("\", \"", Columns.Select(column => column.Property.GetColumnName()))}\")";

    public static Rows Of<T>(FoodiDb db, IReadOnlyList<T> entities)
        where T : class =>
            new(db.Model.FindEntityType(typeof(T))!, entities.Count, property => Stored(entities, property));

    /// <summary>What belongs to orders that have their ids.</summary>
    public static Rows Under<T>(FoodiDb db, IReadOnlyList<Order> orders, Func<Order, IEnumerable<T>> partsOf)
        where T : class
    {
        var parts = orders.SelectMany(partsOf).ToList();
        return new(db.Model.FindEntityType(typeof(T))!, parts.Count, property => property.Name == nameof(Movement.OrderId)
            ? [.. orders.SelectMany(partsOf, (order, _) => (object)order.Id)]
            : Stored(parts, property));
    }

    private static object?[] Stored(IReadOnlyList<object> entities, IProperty property)
    {
        var (getter, convert) = (property.GetGetter(), property.GetTypeMapping().Converter?.ConvertToProvider);
        return [.. entities.Select(getter.GetClrValue).Select(value => convert is null ? value : convert(value))];
    }
}

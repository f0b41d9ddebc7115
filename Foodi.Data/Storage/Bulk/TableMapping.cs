using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Foodi.Data.Storage.Bulk;

/// <summary>What EF's mapping says about one table, checked for anything that a bulk insert would leave out.</summary>
internal sealed class TableMapping
{
    private static readonly ConditionalWeakTable<IEntityType, TableMapping> Known = [];

    private readonly IEntityType entityType;
    private readonly Lazy<(INavigation, TableMapping)[]> children;

    private TableMapping(IEntityType entityType)
    {
        this.entityType = entityType;
        if (UnsupportedPart() is { } part)
        {
            throw new NotSupportedException($"{entityType.DisplayName()} cannot be inserted in bulk: it has {part}.");
        }

        Columns = [.. entityType.GetProperties().Select((property, index) => new ColumnMapping(property, index))];
        References = [.. entityType.GetNavigations().Where(navigation => navigation.IsOnDependent)];

        // Lazy, because a table may be its own child.
        children = new(() =>
        [
            .. from navigation in entityType.GetNavigations()
               where !navigation.IsOnDependent
               select (navigation, Of(navigation.TargetEntityType)),
        ]);
    }

    public ColumnMapping[] Columns { get; }

    /// <summary>The navigations to rows that this table's foreign keys name.</summary>
    public INavigation[] References { get; }

    /// <summary>The navigations to rows whose foreign keys name this table.</summary>
    public (INavigation Navigation, TableMapping Table)[] Children => children.Value;

    public static TableMapping Of(IEntityType entityType) => Known.GetValue(entityType, type => new(type));

    public static IEnumerable<object> Targets(INavigation navigation, object entity) =>
        navigation.GetGetter().GetClrValue(entity) switch
        {
            null => [],
            var many when navigation.IsCollection => (IEnumerable<object>)many,
            var one => [one],
        };

    public ColumnMapping ColumnOf(IProperty property) => Array.Find(Columns, column => column.Property == property)!;

    public bool DependsOn(TableMapping other) =>
        other != this && entityType.GetForeignKeys().Any(key => key.PrincipalEntityType == other.entityType);

    /// <summary>Throws if an entity refers to one that has no id and will not get one before it.</summary>
    public void CheckReferences(object entity, Func<object, bool> isBeingInserted)
    {
        foreach (var navigation in References)
        {
            var key = navigation.ForeignKey.PrincipalKey.Properties[0];
            if (navigation.GetGetter().GetClrValue(entity) is { } target
                && key.ValueGenerated != ValueGenerated.Never
                && key.GetGetter().HasSentinelValue(target)
                && (!isBeingInserted(target) || navigation.TargetEntityType == entityType))
            {
                throw new NotSupportedException($"{entityType.DisplayName()}.{navigation.Name} has not been saved.");
            }
        }
    }

    public override string ToString() => entityType.GetTableName()!;

    private string? UnsupportedPart()
    {
        if (entityType.BaseType is not null || entityType.GetDirectlyDerivedTypes().Any())
        {
            return "a base or derived type";
        }

        if (entityType.IsMappedToJson()
            || entityType.GetSchema() != entityType.Model.GetDefaultSchema()
            || entityType.GetTableMappings().ToList() is not [{ IsSharedTablePrincipal: null }])
        {
            return "no table of its own";
        }

        return entityType.GetComplexProperties().Select(property => $"the complex property {property.Name}")
            .Concat(entityType.GetSkipNavigations().Select(navigation => $"the many-to-many {navigation.Name}"))
            .Concat(entityType.GetNavigations()
                .Where(navigation => !navigation.IsOnDependent && navigation.TargetEntityType == entityType)
                .Select(navigation => $"children of its own type in {navigation.Name}"))
            .Concat(entityType.GetProperties().Select(ColumnMapping.UnsupportedPart).OfType<string>())
            .FirstOrDefault();
    }
}

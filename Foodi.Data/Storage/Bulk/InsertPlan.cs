using Microsoft.EntityFrameworkCore.Metadata;

namespace Foodi.Data.Storage.Bulk;

/// <summary>Some new entities and all their children, sorted into tables in the order that foreign keys need.</summary>
internal sealed class InsertPlan
{
    private const int RowsPerStatement = 1000;

    private readonly Dictionary<object, NewRow> rows = new(ReferenceEqualityComparer.Instance);
    private readonly OrderedDictionary<TableMapping, List<NewRow>> tables = [];

    public InsertPlan(IModel model, IReadOnlyList<object> roots)
    {
        Roots = roots;
        foreach (var root in roots)
        {
            var entityType = model.FindEntityType(root.GetType())
                ?? throw new NotSupportedException($"{root.GetType().Name} is not mapped to a table of its own.");
            Add(root, TableMapping.Of(entityType));
        }

        foreach (var (table, added) in tables)
        {
            added.ForEach(row => table.CheckReferences(row.Entity, Contains));
        }
    }

    public IReadOnlyList<object> Roots { get; }

    /// <summary>Whether an entity is one of the roots or of their children.</summary>
    public bool Contains(object entity) => rows.ContainsKey(entity);

    /// <summary>
    /// Groups of statements, of which each can be sent in one round trip. A group's values are read when it is
    /// reached, because they include the ids that the groups before it were given.
    /// </summary>
    public IEnumerable<List<InsertStatement>> Steps()
    {
        var waiting = tables.Keys.ToList();
        while (waiting.Count > 0)
        {
            var ready = waiting.FindAll(table => !waiting.Exists(table.DependsOn));
            if (ready.Count == 0)
            {
                throw new NotSupportedException($"These tables refer to each other: {string.Join(", ", waiting)}.");
            }

            waiting.RemoveAll(ready.Contains);
            var chunks = ready.SelectMany(table => tables[table].Chunk(RowsPerStatement));
            foreach (var step in chunks.Chunk(ready.Count))
            {
                yield return [.. step.SelectMany(InsertStatement.For)];
            }
        }
    }

    private NewRow Add(object entity, TableMapping table)
    {
        if (rows.TryGetValue(entity, out var known))
        {
            return known;
        }

        var row = new NewRow(entity, table);
        rows.Add(entity, row);
        if (!tables.TryGetValue(table, out var added))
        {
            tables.Add(table, added = []);
        }

        added.Add(row);
        foreach (var (navigation, childTable) in table.Children)
        {
            foreach (var child in TableMapping.Targets(navigation, entity))
            {
                Add(child, childTable).BelongTo(row, navigation.ForeignKey);
            }
        }

        return row;
    }
}

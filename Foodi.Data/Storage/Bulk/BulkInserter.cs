namespace Foodi.Data.Storage.Bulk;

/// <summary>
/// Inserts new entities and their children a table at a time, by EF's mapping and in EF's transaction. They get
/// their ids and default values, and stay untracked: tracking each row would be most of the cost of a busy write.
/// </summary>
internal abstract class BulkInserter
{
    /// <exception cref="NotSupportedException">The mapping has something that would not be written.</exception>
    public Task Insert(FoodiDb db, IReadOnlyList<object> entities) =>
        entities.Count == 0 ? Task.CompletedTask : Insert(db, new InsertPlan(db.Model, entities));

    protected abstract Task Insert(FoodiDb db, InsertPlan plan);
}

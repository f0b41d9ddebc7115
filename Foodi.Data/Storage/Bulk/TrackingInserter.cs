namespace Foodi.Data.Storage.Bulk;

/// <summary>Inserts through EF's change tracker. SQL Server uses it, because its provider merges inserts itself.</summary>
internal sealed class TrackingInserter : BulkInserter
{
    protected override async Task Insert(FoodiDb db, InsertPlan plan)
    {
        // Changes to tracked rows are saved separately, and looking for them here would take half of the time.
        var detects = db.ChangeTracker.AutoDetectChangesEnabled;
        db.ChangeTracker.AutoDetectChangesEnabled = false;
        try
        {
            db.AddRange(plan.Roots);
            await db.SaveChangesAsync();
            foreach (var entry in db.ChangeTracker.Entries().Where(entry => plan.Contains(entry.Entity)).ToList())
            {
                entry.State = EntityState.Detached;
            }
        }
        finally
        {
            db.ChangeTracker.AutoDetectChangesEnabled = detects;
        }
    }
}

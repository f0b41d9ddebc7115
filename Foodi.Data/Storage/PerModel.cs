using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Foodi.Data.Storage;

/// <summary>Holds a compiled query, which serves only one model. Each kind of database has its own model.</summary>
internal sealed class PerModel<T>(Func<T> create)
    where T : class
{
    private readonly ConditionalWeakTable<IModel, T> made = [];

    public T For(FoodiDb db) => made.GetOrAdd(db.Model, static (_, create) => create(), create);
}

using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

namespace Foodi.Tests.Rig;

public enum Db
{
    Sqlite,
    PostgreSql,
    SqlServer,
}

/// <summary>Runs a test once on each database. One that is not available is a visible skip.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class EveryDatabaseAttribute(params Db[] except) : DataAttribute
{
    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(
        MethodInfo testMethod,
        DisposalTracker disposalTracker) =>
        new([.. Enum.GetValues<Db>().Except(except).Select(db => new TheoryDataRow<Db>(db))]);

    public override bool SupportsDiscoveryEnumeration() => true;
}

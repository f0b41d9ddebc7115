using System.Linq.Expressions;
using System.Reflection;
using Foodi.Data.Storage.SqlServer;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;

namespace Foodi.Tests.Rig;

/// <summary>
/// Has SQL Server's provider translate every query that any test runs on SQLite, which needs no server. A query that
/// it cannot translate fails the test that ran it.
/// </summary>
internal sealed class SqlServerTranslation : IQueryExpressionInterceptor
{
    public static readonly SqlServerTranslation Instance = new();

    public Expression QueryCompilationStarting(Expression queryExpression, QueryExpressionEventData eventData)
    {
        using var sqlServer = new SqlServerDb.AtDesignTime().CreateDbContext([]);
        var type = queryExpression.Type;
        var result = type.IsAssignableTo(typeof(IQueryable))
            ? typeof(IEnumerable<>).MakeGenericType(type.GenericTypeArguments[0])
            : type;
        typeof(IDatabase).GetMethod(nameof(IDatabase.CompileQuery))!.MakeGenericMethod(result).Invoke(
            sqlServer.GetService<IDatabase>(),
            BindingFlags.DoNotWrapExceptions,
            binder: null,
            [new MoveTo(sqlServer.Model).Visit(queryExpression), false],
            culture: null);
        return queryExpression;
    }

    private sealed class MoveTo(IModel model) : ExpressionVisitor
    {
        protected override Expression VisitExtension(Expression node) => node is EntityQueryRootExpression root
            ? new EntityQueryRootExpression(model.FindEntityType(root.EntityType.Name)!)
            : base.VisitExtension(node);
    }
}

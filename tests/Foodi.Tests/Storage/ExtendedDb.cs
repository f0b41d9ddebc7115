using Foodi.Domain.Orders;
using Microsoft.EntityFrameworkCore;

namespace Foodi.Tests.Storage;

/// <summary>A child table of an order that Foodi does not have, with children and default values of its own.</summary>
internal sealed class OrderRemark
{
    public int Id { get; private set; }

    public required Order Order { get; init; }

    public int Copies { get; init; }

    public string? Station { get; init; }

    public int Doubled { get; private set; }

    public List<RemarkWord> Words { get; } = [];
}

internal sealed record RemarkWord(int Position, string Text);

internal sealed class Sticker
{
    public Guid Id { get; private set; }
}

internal sealed class Parcel
{
    public int Id { get; private set; }

    public RemarkWord Label { get; init; } = new(0, "");
}

/// <summary>Foodi's model with some more tables, as a later feature might add them.</summary>
internal sealed class ExtendedDb(DbContextOptions options) : FoodiDb(options)
{
    public static ExtendedDb On(TestDatabase database)
    {
        var options = new DbContextOptionsBuilder<ExtendedDb>();
        var unpooled = $"{database.ConnectionString};Pooling=false";
        return new((database.Db == Db.Sqlite ? options.UseSqlite(unpooled) : options.UseNpgsql(unpooled)).Options);
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        var remark = builder.Entity<OrderRemark>();
        remark.HasOne(r => r.Order).WithMany();
        remark.Property(r => r.Copies).HasDefaultValue(3);
        remark.Property(r => r.Station).HasDefaultValueSql("'Grill'");
        remark.Property(r => r.Doubled).HasComputedColumnSql("\"Copies\" * 2", stored: true);
        remark.OwnsMany(r => r.Words, word =>
        {
            word.ToTable("RemarkWords").HasKey("OrderRemarkId", nameof(RemarkWord.Position));
            word.Property(w => w.Position).ValueGeneratedNever();
        });
        builder.Entity<Sticker>();
        builder.Entity<Parcel>().OwnsOne(parcel => parcel.Label);
    }
}

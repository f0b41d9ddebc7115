using Foodi.Data.Access;
using Foodi.Data.Door;
using Foodi.Data.Merchants;
using Foodi.Domain.Buying;
using Foodi.Domain.Counts;
using Foodi.Domain.Dispatch;
using Foodi.Domain.Drivers;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;
using Foodi.Domain.Onboarding;
using Foodi.Domain.Orders;
using Foodi.Domain.Prep;
using Foodi.Domain.Stock;
using Foodi.Domain.Tasks;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace Foodi.Data.Storage;

/// <summary>The one model. Each database derives a context from it to hold its own migrations.</summary>
internal abstract class FoodiDb(DbContextOptions options)
    : IdentityUserContext<User, int>(options), IDataProtectionKeyContext
{
    public DbSet<Installation> Installation => Set<Installation>();

    public DbSet<Merchant> Merchants => Set<Merchant>();

    public DbSet<ApiToken> ApiTokens => Set<ApiToken>();

    public DbSet<Ingredient> Ingredients => Set<Ingredient>();

    public DbSet<Movement> Movements => Set<Movement>();

    public DbSet<Product> Products => Set<Product>();

    public DbSet<Order> Orders => Set<Order>();

    public DbSet<Batch> Batches => Set<Batch>();

    public DbSet<StockCount> Counts => Set<StockCount>();

    public DbSet<KitchenTask> Tasks => Set<KitchenTask>();

    public DbSet<Supplier> Suppliers => Set<Supplier>();

    public DbSet<PurchaseOrder> PurchaseOrders => Set<PurchaseOrder>();

    public DbSet<Notification> Notifications => Set<Notification>();

    public DbSet<Invitation> Invitations => Set<Invitation>();

    public DbSet<KycStep> KycSteps => Set<KycStep>();

    public DbSet<Driver> Drivers => Set<Driver>();

    public DbSet<Whereabouts> Whereabouts => Set<Whereabouts>();

    public DbSet<DeliveryJob> Deliveries => Set<DeliveryJob>();

    public DbSet<AccountEntry> AccountEntries => Set<AccountEntry>();

    public DbSet<KeptAnswer> KeptAnswers => Set<KeptAnswer>();

    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        Columns.Configure(configurationBuilder);

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<DataProtectionKey>().Property(key => key.Xml).HasNoMaxLength();
        builder.ApplyConfigurationsFromAssembly(typeof(FoodiDb).Assembly);
    }
}

using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Foodi.Domain.Tasks;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Tasks;

internal sealed class TaskBook(FoodiDb db, IMerchantBook books) : ITaskBook
{
    public Merchant Merchant => books.Merchant;

    private IQueryable<KitchenTask> Own => db.Set<KitchenTask>().Where(task => task.MerchantId == Merchant.Id);

    public Task<KitchenTask?> Find(int id) => Own.SingleOrDefaultAsync(task => task.Id == id);

    public Task<List<KitchenTask>> OpenAbout(int ingredientId) =>
        Own.Where(task => task.IngredientId == ingredientId && task.CompletedAt == null).ToListAsync();

    public void Add(KitchenTask task) => db.Add(task);

    public void Remove(KitchenTask task) => db.Remove(task);
}

internal sealed class TaskMapping : IEntityTypeConfiguration<KitchenTask>
{
    public void Configure(EntityTypeBuilder<KitchenTask> task)
    {
        task.ToTable("Tasks");
        task.References<Merchant>(nameof(KitchenTask.MerchantId));
        task.References<Ingredient>(nameof(KitchenTask.IngredientId));
        task.Property(t => t.Title).HasMaxLength(KitchenTask.TitleLength);
        task.Property(t => t.SearchText).HasMaxLength(SearchWords.MaxLength);
        task.HasIndex(t => new { t.MerchantId, t.CompletedAt });
    }
}

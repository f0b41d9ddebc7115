namespace Foodi.Domain.Tasks;

public enum Priority
{
    Low,
    Medium,
    High,
    Urgent,
}

/// <summary>A line on the restaurant's shared to-do list.</summary>
internal sealed class KitchenTask
{
    public const int TitleLength = 255;

    public KitchenTask(int merchantId, string title, Priority priority, DateTimeOffset createdAt, int? ingredientId = null)
    {
        (MerchantId, CreatedAt, IngredientId) = (merchantId, createdAt, ingredientId);
        Edit(title, priority);
    }

    public int Id { get; private set; }

    public int MerchantId { get; private set; }

    public string Title { get; private set; } = "";

    public string SearchText { get; private set; } = "";

    public Priority Priority { get; private set; }

    /// <summary>Set on a restock task, which restocking this ingredient completes.</summary>
    public int? IngredientId { get; private set; }

    public DateTimeOffset CreatedAt { get; private set; }

    public DateTimeOffset? CompletedAt { get; private set; }

    public void Edit(string title, Priority priority) =>
        (Title, SearchText, Priority) = (title, SearchWords.Of(title), priority);

    public void Complete(DateTimeOffset now) => CompletedAt ??= now;

    public void Reopen() => CompletedAt = null;
}

public sealed record TaskSummary(
    int Id,
    string Title,
    Priority Priority,
    int? IngredientId,
    DateTimeOffset CreatedAt,
    DateTimeOffset? CompletedAt)
{
    internal static TaskSummary Of(KitchenTask task) =>
        new(task.Id, task.Title, task.Priority, task.IngredientId, task.CreatedAt, task.CompletedAt);
}

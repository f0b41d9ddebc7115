namespace Foodi.Data.Door;

/// <summary>
/// A part of a merchant's data that open pages can watch. It has a counter on the merchant's row, which the door
/// advances in every transaction that touches it. A feature declares one by deriving from this and adding a migration.
/// </summary>
/// <param name="Column">The counter's column, whose name is stored data.</param>
internal abstract record LiveTopic(string Column)
{
    public static IReadOnlyList<LiveTopic> All { get; } =
    [
        .. typeof(LiveTopic).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(LiveTopic)))
            .Select(type => (LiveTopic)Activator.CreateInstance(type)!),
    ];

    /// <summary>The topic that covers an entity, or the general one if no other does.</summary>
    public static LiveTopic Of(object entity)
    {
        foreach (var topic in All)
        {
            if (topic.Covers(entity))
            {
                return topic;
            }
        }

        return GeneralTopic.Instance;
    }

    protected abstract bool Covers(object entity);
}

/// <summary>Everything of a merchant's that no feature has given a topic of its own.</summary>
internal sealed record GeneralTopic() : LiveTopic("StockRevision")
{
    public static GeneralTopic Instance { get; } = new();

    protected override bool Covers(object entity) => false;
}

using Foodi.Domain.Menu;

namespace Foodi.Domain.Sales;

/// <summary>
/// When a dish whose recipe a till's item awaits gets it, or a modifier its first, the past sales take their stock.
/// </summary>
internal sealed class FirstRecipePolicy(ISalesBook book) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        if (events.OfType<FirstRecipeWritten>().ToList() is not [_, ..] written)
        {
            return;
        }

        var dishes = await book.ItemsAwaitingRecipe(
            [.. written.Where(each => each.ModifierId is null).Select(each => each.ProductId)]);
        var modifiers = await book.ItemsMatchedTo([.. written.Select(each => each.ModifierId).OfType<int>()]);
        modifiers.ForEach(item => item.NoteModifierWritten());
        if (dishes.Count + modifiers.Count > 0
            && await PastSales.Follow(book, [.. dishes.Union(modifiers)], by) is { } refusal)
        {
            throw new OverflowException(refusal.Message);
        }

        dishes.ForEach(item => item.NoteRecipeWritten());
    }
}

using Foodi.Domain.Menu;

namespace Foodi.Domain.Sales;

/// <summary>
/// When a dish that was made for a till's item gets its recipe, that item's past sales take their stock.
/// </summary>
internal sealed class FirstRecipePolicy(ISalesBook book) : IPolicy
{
    public async Task React(IReadOnlyList<IDomainEvent> events, Stamp by)
    {
        List<int> dishIds = [.. events.OfType<FirstRecipeWritten>().Select(written => written.ProductId)];
        if (dishIds is not [] && await book.ItemsAwaitingRecipe(dishIds) is [_, ..] items)
        {
            items.ForEach(item => item.NoteRecipeWritten());
            if (await PastSales.Follow(book, items, by) is { } refusal)
            {
                throw new OverflowException(refusal.Message);
            }
        }
    }
}

using Foodi.Domain.Orders;

namespace Foodi.Domain.Service;

[StoredName("TabFields")]
internal sealed record TabFields(string? Name);

/// <summary>Opens a tab, or renames one that is open.</summary>
internal sealed class SaveTab(IDoor<IServiceBook> door) : IUseCase
{
    /// <param name="id">Null for a new one.</param>
    public async Task<Result<TabSummary>> Run(Caller caller, int? id, TabFields fields, string? key = null) =>
        caller.May(Permissions.OrdersWrite)
            ? await door.Write(
                new WriteRequest(caller, fields, key),
                (book, by) => Decide(book, id, fields, by),
                saved => TabSummary.Of(saved.Tab, saved.Rounds, [], saved.Currency))
            : new Forbidden();

    private static async Task<Result<Saved>> Decide(IServiceBook book, int? id, TabFields fields, Stamp by)
    {
        var tab = id is { } existing ? await book.FindTab(existing) : null;
        if (id is not null && tab is null)
        {
            return new NotFound("tab");
        }

        var errors = new FieldErrors();
        var name = errors.Text("name", fields.Name);
        if ((errors.Refusal ?? tab?.Objection) is { } refusal)
        {
            return refusal;
        }

        if (tab is not null)
        {
            tab.Rename(name);
            return new Saved(tab, await book.RoundsOf(tab), book.Merchant.Currency);
        }

        if (await book.CountOpenTabs() >= Tab.MaxOpen)
        {
            return new Conflict("too_many_tabs", $"At most {Tab.MaxOpen} tabs can be open. Settle some first.");
        }

        book.Add(tab = new Tab(book.Merchant.Id, name, by));
        return new Saved(tab, [], book.Merchant.Currency);
    }

    private sealed record Saved(Tab Tab, List<Order> Rounds, Currency Currency);
}

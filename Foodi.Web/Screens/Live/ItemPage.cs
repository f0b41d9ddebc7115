using Microsoft.AspNetCore.Components;

namespace Foodi.Web.Screens.Live;

/// <summary>A page about the one thing whose id is in its address, kept up to date.</summary>
public abstract class ItemPage<TId, TItem> : LiveComponent
    where TId : struct
    where TItem : class
{
    private TId? loadedId;

    [Parameter] public TId Id { get; set; }

    private protected TItem? Item { get; private set; }

    private protected bool IsMissing => loadedId is not null && Item is null;

    private protected virtual LiveSubject Subject => LiveSubject.Restaurant;

    protected override Task OnInitializedAsync() => Watch(Subject, Load);

    protected override Task OnParametersSetAsync() => Equals(loadedId, Id) ? Task.CompletedTask : Reload();

    private protected abstract Task<TItem?> Find();

    private protected Task Reload() => Read(Load);

    private async Task Load() => (loadedId, Item) = (Id, await Find());
}

using Foodi.Domain.Merchants;

namespace Foodi.Domain.Tasks;

internal interface ITaskBook : IMerchantBook
{
    Task<KitchenTask?> Find(int id);

    Task<List<KitchenTask>> OpenAbout(int ingredientId);

    void Add(KitchenTask task);

    void Remove(KitchenTask task);
}

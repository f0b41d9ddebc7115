using Foodi.Domain.Buying;
using Foodi.Domain.Counts;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Sales;
using Foodi.Domain.Stock;

namespace Foodi.Domain.Imports.Applying;

internal interface IImportBook : IMerchantBook
{
    IStockBook Stock { get; }

    IBuyingBook Buying { get; }

    ICountBook Counts { get; }

    ISalesBook Sales { get; }

    Task<List<Ingredient>> Ingredients();

    Task<List<Product>> Products();

    Task<List<Supplier>> Suppliers();

    /// <summary>When those of Foodi's own orders were placed whose numbers are among the references.</summary>
    Task<Dictionary<string, DateTimeOffset>> OwnOrders(IEnumerable<string> references);

    /// <summary>The ids of the ingredients that have had a delivery, or of which a batch has been made.</summary>
    Task<HashSet<int>> CostedByTrade();

    /// <summary>The sources of the tills that are connected.</summary>
    Task<HashSet<string>> ConnectedSources();

    Task<DateTimeOffset?> WhenCountWasImported(string fingerprint);

    void Add(Product product);

    /// <summary>Adds new entities and gives them their ids at once. A dry run gives ids below zero.</summary>
    Task Number(IReadOnlyList<object> entities);

    /// <summary>Null if no file with those headers has been imported in the page.</summary>
    Task<RememberedAnswers?> AnswersFor(string shape);

    void Add(RememberedAnswers answers);

    /// <summary>When the opening stock was entered, for those of the ingredients that have one.</summary>
    Task<Dictionary<int, DateTimeOffset>> WhenOpened(IReadOnlyList<int> ingredientIds);
}

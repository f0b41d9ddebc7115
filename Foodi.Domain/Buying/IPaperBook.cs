using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Buying.Receipts;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Domain.Buying;

/// <summary>
/// Receipts, returns, invoices and credit notes. A line comes with its paper and all its links, and each link with the
/// line at its other end. That one has its own links only once it has been completed.
/// </summary>
internal interface IPaperBook : IMerchantBook
{
    IBuyingBook Buying { get; }

    IStockBook Stock { get; }

    IPaperDrafts Drafts { get; }

    /// <summary>Those of the ids that are this merchant's, with all their lines.</summary>
    Task<List<Receipt>> FindReceipts(IReadOnlyList<int> ids);

    /// <summary>With all its lines.</summary>
    Task<Invoice?> FindInvoice(int id);

    /// <summary>With all its credits.</summary>
    Task<CreditNote?> FindCreditNote(int id);

    Task<InvoiceLine?> FindInvoiceLine(long id);

    Task<List<ReceiptLine>> FindReceiptLines(IReadOnlyList<long> ids);

    /// <summary>The receipt's line or the return for which a movement stands.</summary>
    Task<GoodsLine?> FindGoods(long movementId);

    /// <summary>Those that may still be billed, from a supplier or from none. Oldest first.</summary>
    /// <param name="unnamedIds">The only ingredients of which those from no supplier are wanted. Null for all.</param>
    Task<List<ReceiptLine>> OpenLines(
        int supplierId,
        IReadOnlyList<int> ingredientIds,
        IReadOnlyList<int>? unnamedIds = null);

    /// <summary>The last of an ingredient that came up to a moment, newest first.</summary>
    /// <param name="supplierId">Null for those that have no supplier.</param>
    Task<List<ReceiptLine>> LastLines(int? supplierId, int ingredientId, DateTimeOffset until, int count);

    /// <summary>A supplier's invoice lines on which something is owed, oldest first.</summary>
    Task<List<InvoiceLine>> OpenClaims(int supplierId);

    /// <summary>Those that have not been credited in full, to a supplier or to none. Oldest first.</summary>
    Task<List<GoodsReturn>> UncreditedReturns(int? supplierId, IReadOnlyList<int> ingredientIds, DateTimeOffset from);

    /// <summary>A supplier's that stand and have a number. They come without their lines.</summary>
    Task<List<Invoice>> InvoicesNumbered(int supplierId, string numberKey);

    /// <inheritdoc cref="InvoicesNumbered"/>
    Task<List<CreditNote>> CreditNotesNumbered(int supplierId, string numberKey);

    /// <summary>The lines that were received on some orders. They come without their links.</summary>
    Task<List<ReceiptLine>> LinesOnOrders(IReadOnlyList<int> orderIds);

    /// <summary>For goods that came from a moment on, in the order they came.</summary>
    Task<List<PricePaid>> PricesPaid(IReadOnlyList<int> ingredientIds, DateTimeOffset from);

    /// <summary>For each offer of some ingredients, the last price that outdates its quote.</summary>
    Task<List<PricePaid>> LastPricesPaid(IReadOnlyList<int> ingredientIds);

    /// <summary>The deliveries that were entered from a moment on, and have not been struck out.</summary>
    Task<List<Movement>> StandingDeliveries(IReadOnlyList<int> ingredientIds, DateTimeOffset enteredFrom);

    Task Complete(IEnumerable<ReceiptLine> lines);

    Task Complete(IEnumerable<InvoiceLine> lines);

    Task Complete(IEnumerable<GoodsReturn> returns);

    void Add(Receipt receipt);

    void Add(GoodsReturn sent);

    void Add(Invoice invoice);

    void Add(CreditNote note);
}

using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Buying.Receipts;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;

namespace Foodi.Domain.Buying.Upgrade;

/// <summary>What a restaurant had before there were receipts.</summary>
/// <param name="Movements">Its deliveries and returns with their strike-outs, in the order of entry.</param>
/// <param name="Invoices">They have no lines yet.</param>
internal sealed record StoredBooks(
    Merchant Merchant,
    IReadOnlyDictionary<int, Ingredient> Stock,
    IReadOnlyDictionary<int, PurchaseOrder> Orders,
    IReadOnlyDictionary<int, Invoice> Invoices,
    List<Movement> Movements);

/// <summary>An invoice whose goods of one ingredient are not what the deliveries that it replaced had been.</summary>
internal sealed record UnequalReplacement(Invoice Invoice, int IngredientId, List<(Movement Was, ReceiptLine Line)> Deliveries);

/// <summary>Makes the receipts, returns and invoice lines that say what stored movements say. It changes no figure.</summary>
internal sealed class StoredPapers
{
    private readonly StoredBooks books;
    private readonly StoredDeliveries deliveries;
    private readonly Dictionary<object, Receipt> receiptsByEntry = [];

    /// <summary>By the id of a delivery that an invoice replaced: the amount entered for it, and its line if that stands.</summary>
    private readonly Dictionary<long, (Quantity Amount, ReceiptLine? Line)> takenOver = [];

    public StoredPapers(StoredBooks books)
    {
        this.books = books;
        deliveries = new(books.Movements.FindAll(row => row.Kind == MovementKind.Delivery), books.Invoices.Values);
        foreach (var entry in deliveries.Entries)
        {
            if (entry.InvoiceId is { } invoiceId)
            {
                AddBilled(books.Invoices[invoiceId], entry);
            }
            else if (deliveries.LastOf(entry) is var fact && deliveries.Stands(fact))
            {
                AddLine(ReceiptOf(fact), fact, fact.Terms?.OfferId);
            }
        }

        foreach (var invoice in books.Invoices.Values.Where(invoice => invoice.ReversedAt is null))
        {
            FindUnequalReplacements(invoice);
        }

        Movement.StandingAmong(books.Movements.FindAll(row => row.Kind == MovementKind.Return)).ForEach(AddReturn);
        Settle();
    }

    public List<Receipt> Receipts { get; } = [];

    public List<InvoiceLine> InvoiceLines { get; } = [];

    public List<GoodsReturn> Returns { get; } = [];

    public List<UnequalReplacement> UnequalReplacements { get; } = [];

    private void AddBilled(Invoice invoice, Movement entry)
    {
        var (fact, earlier) = (deliveries.LastOf(entry), deliveries.TakenOverBy(entry));
        var (offerId, hadWaited) = (fact.Terms?.OfferId, earlier is not null && deliveries.Stands(fact));
        var goods = hadWaited ? AddLine(ReceiptOf(fact), fact, offerId: null) : AddLine(ReceiptOf(invoice, entry), fact, offerId);
        var billed = invoice.Add(new BilledLine(
            fact.IngredientId, fact.Amount, goods.Told!.Value, offerId, fact.PurchaseOrderId, OrderedLineOf(fact)?.Ordered));
        billed.Allocate(goods, fact.Amount, hadWaited ? AllocationKind.Waited : AllocationKind.CameWith);
        InvoiceLines.Add(billed);
        if (!deliveries.Stands(fact))
        {
            billed.Reverse();
        }

        if (earlier is not null)
        {
            takenOver[earlier.Id] = (entry.Amount, hadWaited ? goods : null);
        }
    }

    private ReceiptLine AddLine(Receipt receipt, Movement fact, int? offerId)
    {
        var came = fact.AsDelivery();

        // What was on an order or an invoice always had a price, although the first version did not always note that.
        came = (fact.PurchaseOrderId ?? fact.InvoiceId) is null ? came : came with { Paid = came.Paid ?? fact.Cost };
        var line = receipt.Add(new Arrival(books.Stock[fact.IngredientId], came, null, OrderedLineOf(fact)?.Pack)
        {
            OfferId = offerId,
        });
        line.Take(came, fact);
        line.StandFor(fact);
        line.DateFrom(fact.Terms?.FirstEnteredAs ?? fact.Sequence);
        line.CountOn(fact.PurchaseOrderId);
        if (!deliveries.Stands(fact))
        {
            line.Reverse();
        }

        return line;
    }

    private void AddReturn(Movement fact)
    {
        var sent = new GoodsReturn(books.Merchant.Id, fact.IngredientId, supplierId: null, fact.Moment);
        sent.Take(fact.AsFact(books.Stock[fact.IngredientId].Valuation), fact);
        sent.StandFor(fact);
        sent.Reprice();
        Returns.Add(sent);
    }

    // A line that has since been corrected to what came leaves no doubt, and nor does one that was right until then.
    private void FindUnequalReplacements(Invoice invoice)
    {
        foreach (var replaced in deliveries.ReplacedBy(invoice).GroupBy(fact => fact.IngredientId))
        {
            var places = replaced.Select(fact => takenOver.GetValueOrDefault(fact.Id)).ToList();
            var came = Quantity.Sum(replaced.Select(fact => fact.Amount));
            var differs = Differ(came, places.Select(place => place.Amount))
                && Differ(came, places.Select(place => place.Line?.Amount ?? Quantity.Zero));
            if (differs || DoubtFinder.NewGoodsOf(invoice).Any(goods => goods.IngredientId == replaced.Key))
            {
                // What the invoice left no place for gets a reversed line, which putting it right enters again.
                List<(Movement, ReceiptLine)> lines = [];
                foreach (var (fact, place) in replaced.Zip(places))
                {
                    lines.Add((fact, place.Line ?? AddLine(ReceiptOf(fact), fact, fact.Terms?.OfferId)));
                }

                UnequalReplacements.Add(new(invoice, replaced.Key, lines));
            }
        }

        static bool Differ(Quantity amount, IEnumerable<Quantity> parts) => !amount.IsAbout(Quantity.Sum(parts));
    }

    private void Settle()
    {
        var lines = Receipts.SelectMany(receipt => receipt.Lines).ToList();
        lines.ForEach(line => line.ShareOut());
        InvoiceLines.ForEach(line => line.Settle(books.Merchant.Currency, line.Invoice.EnteredAt));
        lines.ForEach(line => line.Reprice());
        Receipts.ForEach(receipt => receipt.FollowLines());
    }

    /// <summary>The receipt of the press by which some goods were first entered.</summary>
    private Receipt ReceiptOf(Movement fact)
    {
        var first = deliveries.FirstOf(fact);
        var order = first.PurchaseOrderId is { } id ? books.Orders[id] : null;
        var isNumber = order is not null && first.Reason?.Length <= FieldErrors.NameLength;
        return ReceiptFor(
            order is null ? first.Id : (order.Id, first.At, first.By, first.Moment, first.Reason),
            new ReceiptHeading(order?.SupplierId, order, first.Moment)
            {
                InvoiceNumber = isNumber ? first.Reason : null,
                Note = isNumber ? null : first.Reason,
            },
            first);
    }

    private Receipt ReceiptOf(Invoice invoice, Movement entry) => ReceiptFor(
        invoice,
        new ReceiptHeading(invoice.SupplierId, books.Orders.GetValueOrDefault(invoice.PurchaseOrderId ?? 0), entry.Moment)
        {
            Invoice = invoice,
        },
        entry);

    private Receipt ReceiptFor(object key, ReceiptHeading heading, Movement first)
    {
        if (!receiptsByEntry.TryGetValue(key, out var receipt))
        {
            Receipts.Add(receiptsByEntry[key] = receipt = new Receipt(books.Merchant.Id, heading, new Stamp(first.By, first.At)));
        }

        return receipt;
    }

    private PurchaseLine? OrderedLineOf(Movement fact) =>
        books.Orders.GetValueOrDefault(fact.PurchaseOrderId ?? 0)?.LineFor(books.Stock[fact.IngredientId]);
}

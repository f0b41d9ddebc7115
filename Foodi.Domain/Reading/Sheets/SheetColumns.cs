using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Reading.Sheets;

internal enum Meaning
{
    Number,
    Type,
    Date,
    Due,
    Supplier,
    TaxNumber,
    Currency,
    Code,
    Description,
    Pack,
    Size,
    Weight,
    Quantity,
    Unit,
    PricingUnit,
    Price,
    Amount,
    Tax,

    /// <summary>A bare "VAT", under which may be amounts, rates or letters.</summary>
    TaxOrRate,
    Carriage,
    Subtotal,
    Total,
    Balance,
}

/// <summary>Which column of a distributor's export holds what.</summary>
internal sealed class SheetColumns
{
    /// <summary>Headings as <see cref="Header.KeyOf"/> gives them. Of several, the earliest here is taken.</summary>
    private static readonly (Meaning Meaning, string[] Keys)[] Headings =
    [
        Of(Meaning.Number, """
            documentnumber documentno docnumber docno invoicenumber invoiceno invoicenum invoicenr invoiceid invno invnumber
            creditnotenumber creditnoteno creditmemonumber creditmemono invoice document rechnungsnummer rechnungsnr
            belegnummer belegnr numerodefacture numerofacture nfacture nofacture facture factuurnummer factura
            """),
        Of(Meaning.Type, "documenttype doctype invoicetype transactiontype belegart type"),
        Of(Meaning.Date, """
            documentdate invoicedate docdate invdate rechnungsdatum belegdatum datefacture datedefacture factuurdatum date
            datum fecha creditdate deliverydate shipdate dateshipped
            """),
        Of(Meaning.Due, "duedate datedue paymentdue paymentduedate faelligam falligam echeance datedecheance vervaldatum"),
        Of(Meaning.Supplier, """
            suppliername supplier vendorname vendor distributor seller remittoname lieferant fournisseur leverancier proveedor
            """),
        Of(Meaning.TaxNumber, "vatnumber vatno vatid vatregno taxid taxnumber abn ustidnr ustid"),
        Of(Meaning.Currency, "currency currencycode waehrung wahrung devise valuta moneda"),
        Of(Meaning.Code, """
            productnumber productno productcode productid itemnumber itemno itemcode itemid supc sku articlenumber articleno
            stockcode partnumber code artikelnummer artikelnr artnr codearticle reference codigo gtin ean upc
            """),
        Of(Meaning.Description, """
            productdescription itemdescription description desc productname itemname artikelbezeichnung bezeichnung
            designation libelle omschrijving descripcion descrizione product item article artikel produit name
            """),
        Of(Meaning.Pack, "packingsize packsize casesize casepack pack packaging gebinde conditionnement colisage"),
        Of(Meaning.Size, "size itemsize unitsize"),
        Of(Meaning.Weight, "catchweight shippedweight actualweight netweight totalweight weight wt gewicht poids peso"),
        Of(Meaning.Quantity, """
            qtyship qtyshipped shipqty shippedqty quantityshipped shippedquantity shipped qtyinvoiced invoicedqty invoiceqty
            quantityinvoiced qtydelivered deliveredqty quantitydelivered delivered liefermenge quantity qty cases caseqty
            menge anzahl quantite qte aantal cantidad quantita
            """),
        Of(Meaning.Unit, "unit uom um unitofmeasure sellunit einheit unite eenheid unidad"),
        Of(Meaning.PricingUnit, "pricingunit priceunit priceuom pricinguom priceper per preiseinheit"),
        Of(Meaning.Price, """
            unitprice netprice price priceeach caseprice unitcost unitamount rate einzelpreis preis prixunitaire pu prix
            prijs preciounitario precio prezzo cost
            """),
        Of(Meaning.Amount, """
            extendedprice extprice extendedamount extamount extendedcost extension extended linetotal lineamount linevalue
            linenet netamount netvalue nettotal net amount totalprice gesamtpreis nettobetrag betrag montant bedrag importe
            importo value total gesamt totaal
            """),
        Of(Meaning.Tax, """
            taxamount vatamount gstamount salestax linetax taxtotal totaltax vattotal totalvat mwstbetrag montanttva
            """),
        Of(Meaning.TaxOrRate, "tax vat gst hst mwst ust tva btw iva"),
        Of(Meaning.Carriage, "freight carriage deliverycharge deliveryfee deliveryadjustment fuelsurcharge"),
        Of(Meaning.Subtotal, "invoicesubtotal invoicenet documentnet subtotal"),
        Of(Meaning.Total, """
            invoicetotal documenttotal grandtotal invoiceamount documentamount totalinvoice netamountafteradjustment
            rechnungsbetrag
            """),
        Of(Meaning.Balance, "balance runningbalance outstanding saldo solde"),
    ];

    private readonly Dictionary<Meaning, Header> columns = [];

    public SheetColumns(SheetRow row)
    {
        List<Header> headers =
        [
            .. row.Cells.Index().Where(cell => IsWording(cell.Item)).Select(cell => new Header(cell.Index, cell.Item.Text)),
        ];
        var bare = headers.ConvertAll(header => header.WithoutTaxRemark());
        foreach (var (meaning, keys) in Headings)
        {
            // Of "Amount incl. VAT" and "Amount excl. VAT", the second is taken.
            var found = keys
                .SelectMany(key => headers.Where((header, i) => header.Is(key) || bare[i].Is(key)))
                .Where(header => !columns.ContainsValue(header))
                .MinBy(header => header.IncludesTax);
            if (found is not null)
            {
                columns[meaning] = found;
            }
        }

        Fit = new HeaderFit(columns.Count, row.Cells.Count(cell => cell.Text is not null))
        {
            IsComplete = (Has(Meaning.Description) || Has(Meaning.Code))
                && (Has(Meaning.Amount) || (Has(Meaning.Quantity) && Has(Meaning.Price))),
        };
    }

    public HeaderFit Fit { get; }

    /// <summary>How well the best of a sheet's first rows would do as its header.</summary>
    public static HeaderFit FitOf(IEnumerable<SheetRow> rows) =>
        rows.Take(Sheet.Top)
            .Select(row => new SheetColumns(row).Fit)
            .DefaultIfEmpty()
            .MaxBy(fit => (fit.IsComplete, fit.Rank));

    /// <summary>What a label outside the table, such as "Invoice No.", announces.</summary>
    public static Meaning? MeaningOf(string label) =>
        Header.KeyOf(label) is var key && Array.Find(Headings, each => each.Keys.Contains(key)) is (var meaning, not null)
            ? meaning
            : null;

    public static bool IsWording(Cell cell) =>
        cell is { IsExact: false, Text: { Length: <= 80 } text } && text.Any(char.IsLetter);

    public bool Has(Meaning meaning) => columns.ContainsKey(meaning);

    public Header? HeaderOf(Meaning meaning) => columns.GetValueOrDefault(meaning);

    public Cell CellOf(SheetRow row, Meaning meaning) => HeaderOf(meaning) is { } header ? row[header.Index] : default;

    private static (Meaning, string[]) Of(Meaning meaning, string keys) =>
        (meaning, keys.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
}

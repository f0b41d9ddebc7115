namespace Foodi.Tests.Reading.Layout.Drawing;

/// <summary>The words of one invoice, picked from those that its language has for each thing.</summary>
internal sealed class Wording
{
    private static readonly string[] Countries = ["US", "FR", "DE", "ES", "IT", "NL", "PT"];

    // One text for each country above. A bar divides its choices.
    private static readonly Dictionary<string, string[]> All = new()
    {
        ["supplier"] =
        [
            "Harbor Foods Inc.|Northline Provisions LLC", "Halles du Rhône SAS", "Frischmarkt Nord GmbH",
            "Mercados Ebro S.L.", "Ortofrutta Adige S.r.l.", "Vers Centraal B.V.", "Sabores do Tejo Lda",
        ],
        ["invoice"] = ["INVOICE|Invoice", "FACTURE", "Rechnung", "FACTURA", "FATTURA", "Factuur", "FATURA"],
        ["credit"] =
        [
            "CREDIT MEMO|Credit Note", "AVOIR", "Gutschrift", "ABONO", "NOTA DI CREDITO", "Creditnota",
            "NOTA DE CRÉDITO",
        ],
        ["number"] =
        [
            "Invoice No.|Invoice #|Number", "N° de facture|Facture n°", "Rechnungsnummer|Beleg-Nr.",
            "Nº factura|Número", "Numero", "Factuurnummer", "Número",
        ],
        ["date"] =
        [
            "Invoice Date|Date", "Date de facture|Date", "Rechnungsdatum|Datum", "Fecha", "Data", "Factuurdatum",
            "Data",
        ],
        ["due on"] = ["Due Date", "Échéance", "Fällig am", "Vencimiento", "Scadenza", "Vervaldatum", "Vencimento"],
        ["buyer"] = ["Bill To|Sold To", "Client", "Kunde", "Cliente", "Destinatario", "Klant", "Cliente"],
        ["code"] = ["Item|Code|SKU", "Réf.|Article", "Art.-Nr.", "Código", "Codice", "Artikel", "Código"],
        ["name"] =
        [
            "Description|Item Description", "Désignation|Libellé", "Bezeichnung", "Descripción", "Descrizione",
            "Omschrijving", "Descrição",
        ],
        ["ordered"] = ["Ord|Ordered", "Cdé", "Bestellt", "Pedido", "Ordinato", "Besteld", "Pedido"],
        ["quantity"] = ["Qty|Shipped|Quantity", "Qté|Quantité", "Menge|Anzahl", "Cant.", "Q.tà", "Aantal", "Qtd."],
        ["unit"] = ["Unit|UOM", "Unité", "ME", "Unidad", "UM", "Eenheid", "Un."],
        ["units"] = ["CS|EA", "COL|PCE", "KT|Stk", "caja|ud", "CF|PZ", "doos|st", "cx|un"],
        ["pack"] = ["Pack|Pack Size", "Colisage", "Inhalt", "Formato", "Confezione", "Inhoud", "Embalagem"],
        ["weight"] = ["Weight", "Poids", "Gewicht", "Peso", "Peso", "Gewicht", "Peso"],
        ["brand"] = ["Brand", "Marque", "Marke", "Marca", "Marca", "Merk", "Marca"],
        ["price"] = ["Price|Unit Price", "P.U.|Prix unit.", "Einzelpreis|Preis", "Precio", "Prezzo", "Prijs", "Preço"],
        ["off"] = ["Disc", "Rem.", "Rabatt", "Dto.", "Sconto", "Korting", "Desc."],
        ["amount"] =
        [
            "Amount|Extended|Total", "Montant|Total", "Betrag|Gesamt", "Importe", "Importo", "Bedrag|Totaal", "Valor",
        ],
        ["groups"] =
        [
            "FROZEN|DAIRY|DRY GOODS", "SURGELÉS|CRÈMERIE|ÉPICERIE", "TIEFKÜHL|MOLKEREI", "CONGELADOS|LÁCTEOS",
            "SURGELATI|LATTICINI", "DIEPVRIES|ZUIVEL", "CONGELADOS|MERCEARIA",
        ],
        ["group sum"] =
        [
            "Totals::|GROUP TOTAL****|Subtotal|TOTAL", "Total :|Sous-total", "Summe|Zwischensumme", "Subtotal",
            "Totale", "Subtotaal", "Subtotal",
        ],
        ["page sum"] =
        [
            "Page Total", "Total page", "Seitensumme", "Total página", "Totale pagina", "Paginatotaal", "Total página",
        ],
        ["carried"] =
        [
            "Carried forward", "Report|À reporter", "Übertrag", "Suma y sigue", "Riporto", "Transport", "A transportar",
        ],
        ["deposit"] =
        [
            "DEPOSIT|CRV|Container levy", "Consigne|Plus : COTIS. SÉCU.", "Pfand", "Envases", "Cauzione", "Statiegeld",
            "Vasilhame",
        ],
        ["discount"] =
        [
            "Discount|Allowance|Coupon", "Remise", "Rabatt|Nachlass", "Descuento", "Sconto", "Korting", "Desconto",
        ],
        ["charge"] =
        [
            "Fuel surcharge|Delivery|Cold chain", "Frais de port|Forfait froid", "Fracht|Kühlung", "Portes",
            "Spese di trasporto", "Verzendkosten", "Portes",
        ],
        ["subtotal"] =
        [
            "Subtotal|Sub Total|Product Total|TOTAL", "Total H.T.|Sous-total", "Nettobetrag|Warenwert|Summe",
            "Subtotal|Suma", "Totale merce", "Subtotaal|Totaal excl. btw", "Total ilíquido",
        ],
        ["base"] = ["Taxable", "Base HT", "Netto", "Base", "Imponibile", "Grondslag", "Incidência"],
        ["tax"] = ["Sales Tax|GST|HST|VAT", "T.V.A.|TVA", "MwSt.|USt", "I.V.A.", "IVA", "BTW", "IVA"],
        ["total"] =
        [
            "Invoice Total|TOTAL|Total Due|Grand Total", "Total T.T.C.|Net à payer|TOTAL",
            "Gesamtbetrag|Rechnungsbetrag|Endbetrag", "TOTAL FACTURA|Total", "Totale documento|TOTALE",
            "Totaal incl. btw|Totaal", "Total a pagar|TOTAL",
        ],
        ["balance"] =
        [
            "Previous balance|Past due", "Solde précédent", "Saldovortrag", "Saldo anterior", "Saldo precedente",
            "Vorig saldo", "Saldo anterior",
        ],
        ["paid"] =
        [
            "Payment|VISA|Amount paid", "Acompte|Carte bancaire", "Anzahlung|Bar", "Pagado", "Acconto", "Reeds betaald",
            "Pago",
        ],
        ["due"] =
        [
            "Amount Due|Balance Due", "Reste à payer", "Zu zahlen", "A pagar", "Netto a pagare", "Te betalen",
            "A pagar",
        ],
        ["terms"] =
        [
            "Interest of 1.50% a month is added to late accounts.", "SAS au capital de 120 000,00 €",
            "Die Ware bleibt bis zur Bezahlung unser Eigentum.", "Gracias por su compra", "Contributo CONAI assolto",
            "Levering volgens onze voorwaarden", "Processado por computador",
        ],
        ["foods"] =
        [
            "Garden peas|Chicken breast|Pear nectar|Cheddar 2 yr|Cola 24X355ML|Flour 00|Cream 35% 1L"
                + "|Yogurt Total 2%|Service napkin|Beef franks",
            "Crème 35% 1L|Tomate grappe 6kg|Beurre doux 250G|Filet de porc|Huile d'olive|Farine T55"
                + "|Côtes du Rhône 75CL|Pâté de campagne",
            "Schlagsahne 30%|Hähnchenbrust|Pils 20x0,5l|Weizenmehl 405|Rapsöl|Gouda 48%|Kartoffeln|Apfelsaft 1L",
            "Aceite de oliva 5L|Jamón serrano|Arroz bomba|Tomate triturado|Queso manchego|Harina de trigo",
            "Mozzarella 125g|Farina 00|Pomodori pelati|Prosciutto crudo|Olio extravergine|Spaghetti n.5",
            "Slagroom 1L|Kipfilet|Jonge kaas 48+|Frites 10mm|Appelsap|Tarwebloem",
            "Azeite virgem|Bacalhau seco|Arroz agulha|Queijo flamengo|Feijão preto|Café em grão",
        ],
        ["qualities"] =
        [
            "fresh|frozen|organic|boneless|large|Hillside", "frais|surgelé|bio|extra|fermier",
            "frisch|gekühlt|bio|fein", "fresco|extra|selecto", "fresco|bio|scelto", "vers|bio|fijn",
            "fresco|extra|fino",
        ],
    };

    private readonly int language;
    private readonly Dictionary<string, string> picked;

    public Wording(Random random)
    {
        language = random.Pick(0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 6);
        picked = All.ToDictionary(words => words.Key, words => random.Pick(Choices(words.Key)));
    }

    public string Country => Countries[language];

    public string this[string thing] => picked[thing];

    public string[] Choices(string thing) => All[thing][language].Split('|');
}

using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>What a column holds. Where a caption has words of several, the first of them here counts.</summary>
internal enum Caption
{
    Price,
    Ordered,
    Shipped,
    Weight,
    Pack,
    Quantity,
    Amount,
    Description,
    Barcode,
    Code,
    Unit,
    Other,
    None,
}

/// <summary>The header of the table of lines.</summary>
internal sealed class Captions
{
    private static readonly (Caption Caption, Terms Terms)[] Known =
    [
        (Caption.Price, new("*price, rate, cost, *prix, pu, pu ht, *preis, *precio, *prezzo, *prijs, *preco, tarif")),
        (Caption.Ordered, new("""
            ord, ordered, order, qty ord, cde, commande, commandee, bestellt, pedido, ordinato, besteld
            """)),
        (Caption.Shipped, new("""
            ship, shipped, shp, shpd, qty ship, delivered, dlv, livre, livree, exp, geliefert, servido,
            consegnato, geleverd
            """)),
        (Caption.Weight, new("weight, wt, wgt, poids, *gewicht, peso, kilos")),
        (Caption.Pack, new("""
            pack, size, pack size, packing, colisage, cond, conditionnement, format, pcb, inhalt, gebinde, formato,
            confezione, inhoud, verpakking, embalagem
            """)),
        (Caption.Quantity, new("""
            qty, quantity, qnty, quan, cases, qte, quantite, colis, *menge, anzahl, anz, cantidad, cant, quantita, qta,
            aantal, quantidade, qtd, qtde
            """)),
        (Caption.Amount, new("""
            amount, total, extended, ext, extension, value, montant, *betrag, gesamt, summe, importe, importo, totale,
            bedrag, totaal, valor
            """)),
        (Caption.Description, new("""
            *description, desc, designation, libelle, *bezeichnung, *beschreibung, descripcion, concepto, descrizione,
            *omschrijving, descricao, designacao
            """)),
        (Caption.Barcode, new("ean, upc, gtin, barcode")),
        (Caption.Code, new("""
            code, item, sku, product, number, ref, reference, article, numero, art, art nr, *artikel, codigo, codice, cod
            """)),
        (Caption.Unit, new("unit, uom, um, unite, einheit, me, unidad, eenheid, unidade")),
        (Caption.Other, new("""
            pos, line, ligne, brand, marque, tax, vat, tva, mwst, ust, iva, btw, disc, discount, rem, remise, rabatt, dto,
            sconto, korting, origine, cat, lot
            """)),
    ];

    private readonly List<(Box Box, Caption Caption)> cells = [];

    /// <param name="line">The row of a line. The header is the fullest one above it.</param>
    public Captions(IReadOnlyList<Row> rows, Row line)
    {
        var header = rows.Take(line.Index).Reverse().Take(40).Where(IsHeader).MaxBy(Kinds);
        if (header is null)
        {
            return;
        }

        var stacked = rows.Skip(header.Index - 1).Take(header.Index == 0 ? 2 : 3)
            .Where(row => row.Index < line.Index && !row.HasMoney && row.IsNear(header, 0.8));
        foreach (var phrase in stacked.SelectMany(row => row.Phrases))
        {
            // Captions with only a space between them look like one long phrase.
            var parts = phrase.Tokens.Count <= 2 ? [phrase] : phrase.Tokens.Select(token => new Phrase([token]));
            cells.AddRange(parts.Select(part => (part.Box, Of(part.Label))).Where(cell => cell.Item2 != Caption.None));
        }
    }

    public static bool IsHeader(Row row) => !row.HasMoney && row.Tokens.Count >= 3 && Kinds(row) >= 3;

    public Caption Above(Token token)
    {
        var over = cells.FindAll(cell => cell.Box.Overlap(token.Box) > 0);
        return over is not []
            ? over.Min(cell => cell.Caption)
            : cells.Where(cell => cell.Box.Overlap(token.Box) > -0.03)
                .OrderByDescending(cell => cell.Box.Overlap(token.Box))
                .Select(cell => cell.Caption)
                .FirstOrDefault(Caption.None);
    }

    private static int Kinds(Row row) => Known.Count(known => known.Terms.In(row.Label));

    private static Caption Of(Label label) =>
        Known.Where(known => known.Terms.In(label)).Select(known => known.Caption).FirstOrDefault(Caption.None);
}

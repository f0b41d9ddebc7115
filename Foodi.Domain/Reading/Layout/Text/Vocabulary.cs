namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>The labels of amounts in English, French, German, Spanish, Italian, Dutch and Portuguese.</summary>
internal static class Vocabulary
{
    public static readonly Terms Sum = new("""
        *total, totaux, *totaal, totais, tot, sum, *summe, *gesamt, somme, suma, soma
        """);

    public static readonly Terms Filler = new("""
        amount, amt, montant, betrag, importe, importo, bedrag, valor, in, en, eur, euro, euros, usd, cad, chf, gbp, aud,
        us, order, sale, purchase
        """);

    public static readonly Terms Gross = new("""
        invoice total, total invoice, invoice amount, invoice amt, inv total, invoice value, total this invoice,
        total for invoice, total of invoice, this invoice, net invoice, grand total, final total, credit total,
        total credit, credit amount, credit memo total, credit note total, total facture, total de la facture,
        montant facture, montant de la facture, total general, total avoir, *rechnungsbetrag, rechnungssumme,
        gesamtbetrag, gesamtsumme, *endbetrag, endsumme, gutschriftsbetrag, total factura, importe total,
        totale fattura, totale documento, factuurbedrag, factuurtotaal, totaal factuur, totaalbedrag, eindtotaal,
        total fatura, total da fatura, total documento, total do documento, total geral, total da nota
        """);

    public static readonly Terms WithTax = new("""
        ttc, total ttc, montant ttc, tvac, toutes taxes comprises, *brutto, total with tax, total after tax,
        total avec taxes, total con iva, total com iva, total c iva
        """);

    public static readonly Terms Due = new("""
        amount due, amt due, total due, balance due, net due, payment due, due now, please pay, pay this, to pay,
        payable, please remit, remit this, to be paid, amount owing, a payer, net a payer, total a payer, a regler,
        montant du, total du, solde du, *zahlbetrag, zu zahlen, zu zahlender, zahlungsbetrag, a pagar, total a pagar,
        da pagare, a pagare, te betalen, te voldoen, delivered amount, as shipped
        """);

    public static readonly Terms Subtotal = new("""
        *subtotal, sub total, sub tot, sous total, *subtotaal, sub totaal, zwischensumme
        """);

    public static readonly Terms Net = new("""
        *netto, net total, total net,
        net amount, net value, net sales, ht, htva, total ht, montant ht, net ht, base, *taxable, *imponibile,
        *imponible, basisbetrag, grondslag, incidencia, product total, total product, total products, merchandise,
        total goods, goods total, goods value, marchandise, marchandises, total produits, *warenwert, positionssumme,
        totale merce, total neto, importe neto, iliquido, total liquido, item total, items total, sales total
        """);

    public static readonly Terms Running = new("""
        page total, total page, total this page, total for page, total de la page, page subtotal, subtotal page,
        group total, section total, category total, dept total, department total, running total, carried, brought,
        carry forward, continued, report, a reporter, *ubertrag, seitensumme, summe seite, suma y sigue, suma anterior,
        total pagina, totale pagina, riporto, a riportare, paginatotaal, totaal pagina, te transporteren, a transportar,
        transportado
        """);

    public static readonly Terms Tax = new("""
        tax, taxes, taxe, total tax, tax total, sales tax, vat, total vat, gst, hst, pst, qst, rst, tps, tvq, tvh, tva,
        total tva, montant tva, *mwst, ust, *steuer, iva, total iva, igic, impuesto, impuestos, imposta, imposto, btw,
        cuota, recargo equivalencia
        """);

    public static readonly Terms Including = new("""
        incl, inc, including, inclusive, included, inkl, inklusive, inclus, incluse, incluses, compris, comprise,
        comprises, incluido, inclusa, incluso, inclusief
        """);

    public static readonly Terms Excluding = new("""
        excl, ex, exc, excluding, before, pre, without, hors, avant, ohne, exkl, vor, sin, sem, senza, esclusa, exclusief
        """);

    public static readonly Terms BeforeOrAfter = new("""
        before, after, excl, excluding, avant, apres, hors, vor, nach, ohne, antes, despues, dopo, voor, na
        """);

    public static readonly Terms OfWhich = new("""
        of which, includes, dont, davon, darin, enthalten, enthaltene, enth, di cui, waarvan, incluye
        """);

    public static readonly Terms Charge = new("""
        *surcharge, fuel, freight, shipping, delivery, carriage, handling, postage, charge, charges, chgs, chg, fee, fees,
        misc, miscellaneous, service, rounding, adjustment, adjustments, pallet, tip, port, frais de, transport, livraison,
        carburant, emballage, emballages, arrondi, participation, *zuschlag, *fracht, *versand, *kosten, *pauschale,
        *gebuhr, *rundung, maut, porto, portes, envio, gastos, transporte, recargo, spese, trasporto, bollo,
        arrotondamento, *toeslag, vracht, afronding, frete
        """);

    /// <summary>What is charged with goods, on a row of its own or below all lines.</summary>
    public static readonly Terms Levy = new("""
        *deposit, dep, depot, crv, redemption, levy, duty, excise, eco, *ecofee, enviro, environmental, recycling,
        recycle, crf, ehc, empties, sugar tax, beverage tax, *consigne, consignes, cotis, cotisation, droits, accise,
        accises, *ecotaxe, ecofrais, contribution, interfel, cvo, *pfand, *leergut, envases, fianza, cauzione,
        *statiegeld, emballage, vasilhame
        """);

    public static readonly Terms Discount = new("""
        *discount, disc, allowance, allowances, rebate, coupon, cpn, promo, promotion, *remise, rabais, ristourne,
        escompte, reduction, offre, *rabatt, *abschlag, *nachlass, *descuento, dto, *sconto, abbuono, *korting, *desconto,
        savings, saved, economie, economies, ersparnis, returns, returned, *deconsigne, reprise, reprises,
        incentive, retour, retours, *ruckgabe, *rucknahme
        """);

    public static readonly Terms Balance = new("""
        previous, prior, prev, past due, overdue, outstanding, account balance, balance forward, opening balance,
        new balance, current balance, total balance, on account, account total, ancien solde, solde precedent,
        solde anterieur, nouveau solde, solde du compte, encours, *vortrag, alter saldo, offene posten, saldo anterior,
        saldo precedente, vorig saldo, openstaand
        """);

    /// <summary>The captions of an account's debts by their age, whose digits a label does not have.</summary>
    public static readonly Terms Ageing = new("current, days, over, over days, courant, jours");

    public static readonly Terms Paid = new("""
        paid, prepaid, received, payments, tendered, tender, deja, regle, paye, recu, *acompte, *anzahlung, bezahlt,
        gegeben, pagado, anticipo, entregado, pagato, acconto, betaald, *aanbetaling, pago, adiantamento
        """);

    public static readonly Terms Payment = new("""
        payment, cash, change, visa, mastercard, amex, debit, card, check, cheque, interac, eft, ach, reglement,
        paiement, especes, carte, cb, virement, prelevement, rendu, bar, ruckgeld, *karte, lastschrift, efectivo, tarjeta,
        cambio, contanti, resto, contant, pin, troco
        """);

    public static readonly Terms Note = new("""
        weight, wt, wgt, cube, cubes, total volume, total pieces, total cases, total qty, total quantity, total units,
        points, limit, ytd, year to date, if paid, late, tax rate, exchange rate, price per, poids, capital,
        franco, prix au, indemnite, penalite, penalites, *gewicht, *skonto, *kapital,
        grundpreis, peso, capitale
        """);
}

namespace Foodi.Domain.Reading.Layout.Text;

/// <summary>What an amount is, by its label. The last five can be a document's total, each more surely.</summary>
internal enum Meaning
{
    /// <summary>It has no label, or one with no known term.</summary>
    Unknown,

    /// <summary>It is no part of the sum, as a weight or a saving is not.</summary>
    Note,

    /// <summary>An earlier balance, or a payment.</summary>
    Account,

    /// <summary>The sum of a page or a group, or one that is carried forward.</summary>
    Running,
    Tax,
    Charge,
    Discount,

    /// <summary>A sum before tax.</summary>
    Net,

    /// <summary>A total with other words beside it, which may name a department.</summary>
    SomeTotal,
    Total,
    Due,

    /// <summary>It is named as the invoice's total, or as the total with tax.</summary>
    Gross,
}

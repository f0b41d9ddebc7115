namespace Foodi.Domain.Stock;

/// <summary>Why stock moved. Each part is explained on the <see cref="Movement"/> that keeps it.</summary>
internal sealed record MovementCause(MovementKind Kind, string? Reason = null, string? Note = null)
{
    /// <summary>Null for now.</summary>
    public DateTimeOffset? HappenedAt { get; init; }

    public FactTerms? Terms { get; init; }

    public IReadOnlyList<SalePart>? Parts { get; init; }

    public long? OrderId { get; init; }

    public int? PurchaseOrderId { get; init; }

    public int? InvoiceId { get; init; }

    public int? BatchId { get; init; }

    public Guid? Entry { get; init; }

    public long? FactSequence { get; init; }

    public long? ReversesId { get; init; }

    public long? ReplacesId { get; init; }

    public bool IsYield { get; init; }

    public bool IsImported { get; init; }

    public bool IsRestatement { get; init; }
}

/// <summary>Something that happened to one ingredient, and is not in its ledger yet.</summary>
/// <param name="Amount">Negative when stock went out. A count's is worked out from what it found.</param>
internal sealed record NewFact(Quantity Amount, MovementCause Cause)
{
    /// <summary>The fact as a line of the ledger, given what it came to.</summary>
    public NewMovement Posted(Posting posting)
    {
        // Every fact but a sale has terms, which tells it from one that version 0.1.0 wrote.
        var terms = Cause.Kind == MovementKind.Sale ? null : Cause.Terms ?? new FactTerms();
        terms = terms?.CanChangeAverage(Amount) == true ? terms with { AverageBefore = posting.Before.Average } : terms;
        return new NewMovement(posting.Amount, posting.Cost, terms is null ? Cause : Cause with { Terms = terms });
    }
}

/// <summary>A line that is about to be appended to a ledger.</summary>
internal sealed record NewMovement(Quantity Amount, decimal Cost, MovementCause Cause);

using System.Diagnostics.CodeAnalysis;

namespace Foodi.Domain.Requests;

/// <summary>What a use case answers: a value, or the reason it said no.</summary>
internal sealed class Result<T>
{
    private readonly T? value;

    public Result(T value, bool isReplay = false)
    {
        this.value = value;
        IsReplay = isReplay;
    }

    private Result(Refusal refusal) => Refusal = refusal;

    public Refusal? Refusal { get; }

    [MemberNotNullWhen(true, nameof(Refusal))]
    public bool IsRefused => Refusal is not null;

    /// <summary>The request had been carried out before, and this is the answer it got then.</summary>
    public bool IsReplay { get; }

    public T Value => IsRefused ? throw new InvalidOperationException($"Refused: {Refusal.Message}") : value!;

    public static implicit operator Result<T>(T value) => new(value);

    public static implicit operator Result<T>(Refusal refusal) => new(refusal);
}

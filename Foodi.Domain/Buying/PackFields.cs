using Foodi.Domain.Stock;

namespace Foodi.Domain.Buying;

/// <summary>
/// A pack is <paramref name="Count"/> × <paramref name="Size"/> <paramref name="Unit"/>, at <paramref name="Price"/>.
/// </summary>
internal sealed record PackFields(
    decimal? Size,
    decimal? Price,
    int? SupplierId = null,
    int? Count = null,
    string? Unit = null,
    string? Name = null,
    int? Version = null)
{
    public Pack Read(FieldErrors errors, Ingredient ingredient, Currency currency)
    {
        var (size, unit) = errors.Converted(Size, Unit, ingredient.Sizes);
        var count = errors.Whole("count", Count ?? 1, 1, Pack.MaxAtOnce);
        var each = errors.AmountAdded("size", size, unit);
        if ((decimal)each.Millionths * count > Pack.MaxAmount.Millionths)
        {
            errors.Add("size", $"A pack holds at most {Pack.MaxAmount.Describe(unit)}.");
        }

        var name = errors.OptionalText("name", Name, maxLength: 40) ?? Pack.AsUnit;
        return new Pack(name, count, each, unit, errors.Price("price", Price, currency));
    }
}

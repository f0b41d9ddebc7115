namespace Foodi.Domain.Merchants;

internal static class MerchantFieldReaders
{
    extension(FieldErrors errors)
    {
        public Currency CurrencyOf(string field, string? code)
        {
            var currency = code is null ? null : Currency.Find(code);
            if (currency is null)
            {
                errors.Add(field, "Use a three-letter currency code, such as EUR.");
            }

            return currency ?? new Currency("");
        }

        public string TimeZoneOf(string field, string? name)
        {
            var given = errors.Text(field, name);
            if (errors.Has(field) || !TimeZoneInfo.TryFindSystemTimeZoneById(given, out var zone))
            {
                errors.Add(field, "Use a time zone name, such as Europe/Berlin.");
                return given;
            }

            return TimeZones.IanaNameOf(zone);
        }
    }
}

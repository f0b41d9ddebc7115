namespace Foodi.Domain.Merchants;

internal static class MerchantFaults
{
    extension(Faults faults)
    {
        public Currency CurrencyOf(string field, string? code)
        {
            var currency = code is null ? null : Currency.Find(code);
            if (currency is null)
            {
                faults.Add(field, "Use a three-letter currency code, such as EUR.");
            }

            return currency ?? new Currency("");
        }

        public string TimeZoneOf(string field, string? name)
        {
            var given = faults.Text(field, name);
            if (faults.Has(field) || !TimeZoneInfo.TryFindSystemTimeZoneById(given, out var zone))
            {
                faults.Add(field, "Use a time zone name, such as Europe/Berlin.");
                return given;
            }

            return TimeZones.IanaNameOf(zone);
        }
    }
}

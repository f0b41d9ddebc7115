using System.Globalization;
using Foodi.Data.Merchants;
using Foodi.Domain.Merchants;

namespace Foodi.Web.Screens;

/// <summary>Whoever has this page open, their restaurant, and how money and time read for them.</summary>
internal sealed class CurrentUser(IMerchantDirectory merchants, InstallationQueries installation, TimeProvider clock)
{
    public event Action? Changed;

    public Caller Caller { get; private set; } = null!;

    /// <summary>A driver has none, and their page asks for none.</summary>
    public MerchantSummary Merchant { get; private set; } = null!;

    public Uses Uses { get; private set; } = new();

    /// <summary>What stock costs is for managers.</summary>
    public bool SeesCosts => Caller.May(Permissions.InventoryRead);

    public DateTimeOffset Now => clock.GetUtcNow();

    public async Task Arrive(Caller caller)
    {
        if (caller.MerchantId is not null)
        {
            (Merchant, Uses) = (await merchants.Own(caller), await installation.Uses());
        }

        Caller = caller;
        Changed?.Invoke();
    }

    public DateTimeOffset Local(DateTimeOffset at) => TimeZoneInfo.ConvertTimeBySystemTimeZoneId(at, Merchant.TimeZone);

    public string Exact(DateTimeOffset at) => Local(at).ToString("ddd d MMM yyyy, HH:mm:ss", CultureInfo.InvariantCulture);

    public string Day(DateTimeOffset at) => Local(at).ToString("ddd d MMM yyyy", CultureInfo.InvariantCulture);

    public string DayAndTime(DateTimeOffset at) => Local(at).ToString(
        Wording.IsThisYear(Local(at), Now) ? "ddd d MMM, HH:mm" : "d MMM yyyy, HH:mm",
        CultureInfo.InvariantCulture);

    public string SignedMoney(decimal amount) => (amount > 0 ? "+" : "") + Money(amount);

    public string Money(decimal amount) => Wording.Money(amount, Merchant.Currency, Merchant.Currency.Decimals);

    /// <summary>Like <see cref="Money"/>, but keeps the fractions of a cent that a gram costs.</summary>
    public string Cost(decimal amount) =>
        Wording.Money(amount, Merchant.Currency, CostDecimals(amount));

    // Three figures that say something, since an average has eight decimals and nobody wants to read them.
    private int CostDecimals(decimal amount)
    {
        var telling = amount switch { >= 1 => 0, >= 0.1m => 3, >= 0.01m => 4, _ => 6 };
        return Math.Max(Math.Round(amount, telling).Trimmed().Scale, Merchant.Currency.Decimals);
    }
}

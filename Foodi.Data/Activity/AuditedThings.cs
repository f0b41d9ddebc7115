using Foodi.Domain.Buying;
using Foodi.Domain.Mailboxes;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Notifications;
using Foodi.Domain.Stock;
using Foodi.Domain.Tills;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Foodi.Data.Activity;

/// <summary>One field as a person would read it.</summary>
/// <param name="IsSecret">The trail says that it changed, and never to what.</param>
internal sealed record Fact(string Field, string? Value, bool IsSecret = false)
{
    public static implicit operator Fact((string Field, object? Value) fact) => new(fact.Field, fact.Value switch
    {
        null or "" or false => null,
        true => "yes",
        decimal number => $"{number.Trimmed()}",
        Enum choice => Choices.Spell(choice),
        IEnumerable<string> items => string.Join(", ", items) is [_, ..] list ? list : null,
        var other => $"{other}",
    });

    public static Fact Secret(string field, string? value) => new(field, value, IsSecret: true);
}

internal sealed record AuditedThing(
    int? MerchantId,
    string Name,
    IReadOnlyList<Fact> Facts,
    bool IsAboutAccess = false);

/// <summary>
/// What the activity trail records of each kind of thing. A field that is not listed here never reaches it.
/// </summary>
internal static class AuditedThings
{
    public static bool IsChanged(EntityEntry entry) => entry.State != EntityState.Unchanged && entry.Entity switch
    {
        // Trade moves an ingredient's average cost and may set its full level. Neither is an edit.
        Ingredient item => entry.State != EntityState.Modified
            || item.Version - item.CostVersions
                != Original(entry, nameof(item.Version)) - Original(entry, nameof(item.CostVersions)),

        // It has no id yet for a line to belong to.
        Merchant => entry.State != EntityState.Added,
        Product or Offer or Supplier or Connection or Webhook or MailSettings or Mailbox or ApiToken or User => true,
        _ => false,
    };

    public static AuditedThing Describe(EntityEntry entry, TrackedRows rows) => rows.Read(entry) switch
    {
        Product dish => Of(dish, entry, rows),
        Ingredient item => Of(item, RecipeOf(entry, rows)),
        Offer offer => Of(offer, rows),
        Supplier supplier => new(supplier.MerchantId, $"Supplier {supplier.Name}",
        [
            ("name", supplier.Name),
            ("email", supplier.Email),
            ("lead_time_days", supplier.LeadDays),
            ("delivery_days", supplier.Schedule.Weekdays.Select(Choices.Spell)),
            ("phone", supplier.Phone),
            ("minimum_order", supplier.MinimumOrder),
            ("cut_off", supplier.CutOff),
            ("retired", supplier.IsRetired),
        ]),
        Merchant merchant => Of(merchant),
        Connection till => new(
            till.MerchantId,
            $"Till {till.Provider}, {till.Location.Name}",
            [Fact.Secret("token", till.EncryptedToken)]),
        Webhook webhook => new(
            webhook.MerchantId,
            $"Webhook {webhook.Host}",
            [("format", webhook.Format), ("turned_off", webhook.IsOn ? null : true)]),
        MailSettings mail => Of(mail),
        Mailbox mailbox => Of(mailbox),
        ApiToken token => new(token.MerchantId, $"Token {token.Name}",
        [
            ("scopes", token.DriverId is null ? token.Scopes : ["driver"]),
            ("expires_at", token.ExpiresAt?.ToString("u")),
            ("revoked", token.RevokedAt is not null),
        ],
        IsAboutAccess: true),
        User user => Of(user),
        var other => throw new ArgumentException($"{other.GetType().Name} is not audited.", nameof(entry)),
    };

    private static int Original(EntityEntry entry, string property) => entry.OriginalValues.GetValue<int>(property);

    private static AuditedThing Of(Product dish, EntityEntry entry, TrackedRows rows) =>
        new(dish.MerchantId, $"Dish {dish.Name}",
    [
        ("name", dish.Name),
        ("sku", dish.Sku),
        ("category", dish.Category),
        ("price", dish.Price),
        ("tax_percent", dish.TaxPercent == 0 ? null : dish.TaxPercent),
        ("status", dish.Status),
        ("sold_out", dish.SoldOutByHand),
        ("recipe", RecipeOf(entry, rows).Concat(PartsOf(dish.Parts, rows))),
        ("required_groups", dish.RequiredGroups),
        .. from owned in rows.OwnedBy(entry, nameof(dish.Modifiers))
           let modifier = (Modifier)rows.Read(owned)
           let name = modifier.Group is null ? modifier.Name : $"{modifier.Group}: {modifier.Name}"
           select (Fact)($"modifier {name}", (IEnumerable<string>)
           [
               $"price {modifier.Price.Trimmed()}",
               .. modifier.Scale is { } scale ? [$"recipe × {scale.Trimmed()}"] : Array.Empty<string>(),
               .. RecipeOf(owned, rows),
               .. PartsOf(modifier.Parts, rows),
               .. modifier.Removes.Select(id => $"no {rows.Ingredients.GetValueOrDefault(id)}"),
           ]),
    ]);

    private static AuditedThing Of(Ingredient item, IEnumerable<string> recipe) =>
        new(item.MerchantId, $"Ingredient {item.Name}",
    [
        ("name", item.Name),
        ("sku", item.Sku),
        ("description", item.Description),
        ("unit", item.Unit.Symbol),
        ("full_level", Amount(item.FullLevel, item.Unit)),
        ("threshold_percent", item.ThresholdPercent),
        ("reorder_level", item.ThresholdPercent is null ? Amount(item.Threshold, item.Unit) : null),
        ("price", item.UnitCost),
        ("never_blocks", item.NeverBlocks),
        ("status", item.Status),
        ("grams_per_piece", item.GramsPerPiece),
        ("grams_per_ml", item.GramsPerMl),
        ("source", item.Source == Source.Bought ? null : item.Source),
        ("recipe", recipe),
        ("yield", item.Source == Source.Bought ? null : Amount(item.Yield, item.Unit)),
    ]);

    private static AuditedThing Of(Offer offer, TrackedRows rows) => new(
        offer.MerchantId,
        $"Offer of {offer.Ingredient?.Name ?? rows.Ingredients.GetValueOrDefault(offer.IngredientId)}"
            + (offer.SupplierId is { } id && rows.Suppliers.TryGetValue(id, out var name) ? $" from {name}" : null),
        [
            ("pack", offer.Pack.Describe()),
            ("price", offer.Pack.Price),
            ("code", offer.Code),
            ("preferred", offer.IsPreferred),
        ]);

    private static AuditedThing Of(Merchant merchant) => new(merchant.Id, $"Restaurant {merchant.Name}",
    [
        ("name", merchant.Name),
        ("contact_email", merchant.ContactEmail),
        ("contact_phone", merchant.ContactPhone),
        ("address", merchant.Address),
        ("delivery_address", merchant.DeliveryAddress),
        ("country", merchant.Country),
        ("time_zone", merchant.TimeZone),
        ("day_starts_at", merchant.DayStartsAt),
        ("alert_recipients", merchant.AlertRecipients),
        ("digest_at", merchant.DigestAt),
        ("takes_payments", merchant.Service.TakesPayments),
        ("adds_tax", merchant.Service.AddsTax),
        ("staff_discount_percent", merchant.Service.StaffDiscountPercent),
        ("bill_footer", merchant.Service.BillFooter),
        ("category_order", merchant.Service.CategoryOrder),
        ("billing_mode", merchant.Terms.BillingMode),
        ("credit_limit", merchant.Terms.CreditLimit),
        ("delivery_fee", merchant.Terms.DeliveryFee),
        ("kyc_status", merchant.KycStatus),
        ("deactivated", !merchant.IsActive),
    ]);

    private static AuditedThing Of(MailSettings mail) => new(MerchantId: null, "Mail settings",
    [
        ("host", mail.Account.Host),
        ("port", mail.Account.Port),
        ("security", mail.Account.Security),
        ("from", mail.Account.From),
        ("user", mail.Account.User),
        ("tenant", mail.Account.App?.Tenant),
        ("client_id", mail.Account.App?.ClientId),
        Fact.Secret("secret", mail.EncryptedSecret),
    ]);

    private static AuditedThing Of(Mailbox mailbox) => new(mailbox.MerchantId, "Mailbox for invoices",
    [
        ("host", mailbox.Account.Host),
        ("port", mailbox.Account.Port),
        ("security", mailbox.Account.Security),
        ("user", mailbox.Account.User),
        ("folder", mailbox.Account.Folder),
        ("since", $"{mailbox.Since:O}"),
        Fact.Secret("secret", mailbox.EncryptedSecret),
    ]);

    private static AuditedThing Of(User user) => new(user.MerchantId, $"User {user.Name}",
    [
        ("name", user.Name),
        ("email", user.Email),
        ("role", user.Role),
        ("disabled", user.Disabled),
        ("two_factor", user.TwoFactorEnabled),
        Fact.Secret("password", user.PasswordHash),
        Fact.Secret("pin", user.PinHash),
    ],
    IsAboutAccess: true);

    private static IEnumerable<string> RecipeOf(EntityEntry owner, TrackedRows rows) =>
        from line in rows.OwnedBy(owner, nameof(Product.Recipe)).Select(rows.Read).Cast<RecipeLine>()
        orderby line.Position
        select $"{Amount(line.Amount, line.Unit)} {rows.Ingredients.GetValueOrDefault(line.IngredientId)}"
            + (line.YieldPercent is { } percent ? $" at {percent.Trimmed()}%" : null);

    private static IEnumerable<string> PartsOf(IEnumerable<DishPart> parts, TrackedRows rows) =>
        parts.Select(part => $"{part.Quantity.Trimmed()} × {rows.Dishes.GetValueOrDefault(part.ProductId)}");

    private static string Amount(Quantity amount, Unit unit) => $"{amount.In(unit)} {unit.Label}";
}

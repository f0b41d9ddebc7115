namespace Foodi.Domain.Buying;

/// <param name="DeliveryDays">Such as "monday". None means any day, and if left out they stay as they are.</param>
[StoredName("SupplierFields")]
internal sealed record SupplierFields(
    string? Name,
    int? LeadTimeDays,
    string? Email = null,
    int? Version = null,
    IReadOnlyList<string?>? DeliveryDays = null);

internal sealed class SaveSupplier(IDoor<IBuyingBook> door) : IUseCase
{
    /// <param name="id">Null for a new supplier.</param>
    public async Task<Result<SupplierSummary>> Run(Caller caller, int? id, SupplierFields fields, string? key = null) =>
        caller.May(Permissions.InventoryWrite)
            ? await door.Write(
                new WriteRequest(caller, fields, key),
                (book, _) => Decide(book, id, fields),
                SupplierSummary.Of)
            : new Forbidden();

    private static async Task<Result<Supplier>> Decide(IBuyingBook book, int? id, SupplierFields fields)
    {
        var supplier = id is { } existing ? await book.FindSupplier(existing) : null;
        if (id is not null && supplier is null)
        {
            return new NotFound("supplier");
        }

        var errors = new FieldErrors();
        var name = errors.Text("name", fields.Name);
        var email = string.IsNullOrWhiteSpace(fields.Email) ? null : errors.Email("email", fields.Email);
        var leadDays = errors.Whole("lead_time_days", fields.LeadTimeDays, 0, Supplier.MaxLeadDays);
        var days = fields.DeliveryDays?
            .Select((day, i) => errors.Choice($"delivery_days[{i}]", day ?? "", DayOfWeek.Monday))
            .ToList();
        if (errors.Any)
        {
            return errors.Refuse();
        }

        if (supplier is null)
        {
            supplier = new Supplier(book.Merchant.Id, name, email, leadDays);
            supplier.DeliverOn(days ?? []);
            book.Add(supplier);
            return supplier;
        }

        if (fields.Version is { } seen && seen != supplier.Version)
        {
            return Conflict.EditedMeanwhile(supplier.Name);
        }

        supplier.Edit(name, email, leadDays);
        supplier.DeliverOn(days ?? supplier.Schedule.Weekdays);
        return supplier;
    }
}

namespace Foodi.Domain.Dispatch;

public sealed record DeliverySummary(
    long Id,
    int MerchantId,
    long OrderId,
    long OrderNumber,
    Destination To,
    DeliveryStatus Status,
    decimal Fee,
    int? DriverId,
    string? DriverName,
    string? Reason,
    DateTimeOffset RequestedAt,
    DateTimeOffset? AssignedAt,
    DateTimeOffset? EndedAt)
{
    internal static DeliverySummary Of(DeliveryJob job) => new(
        job.Id,
        job.MerchantId,
        job.OrderId,
        job.OrderNumber,
        new Destination(job.Address, job.Phone),
        job.Status,
        job.Fee,
        job.DriverId,
        job.DriverName,
        job.Reason,
        job.RequestedAt,
        job.AssignedAt,
        job.EndedAt);
}

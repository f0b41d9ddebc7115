namespace Foodi.Domain.Orders;

internal enum PaymentMethod
{
    Cash,
    Card,
    Other,
}

using Foodi.Domain.Orders;
using Foodi.Web.Screens;

namespace Foodi.Web.Orders;

internal static class OrderWording
{
    public static string Dishes(this OrderSummary order) =>
        Wording.List([.. order.Lines.Select(line => $"{line.Quantity:N0} × {line.Describe()}")], atMost: 4);
}

namespace Foodi.Domain.Drivers;

internal static class DriverFieldReaders
{
    public static VehicleType VehicleOf(this FieldErrors errors, decimal? id)
    {
        if (id is 1 or 2 or 3)
        {
            return (VehicleType)(int)id;
        }

        errors.Add("vehicle_type_id", "Use 1 for a bicycle, 2 for a motorcycle or 3 for a car.");
        return VehicleType.Bicycle;
    }
}

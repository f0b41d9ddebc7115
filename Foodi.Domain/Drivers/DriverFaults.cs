namespace Foodi.Domain.Drivers;

internal static class DriverFaults
{
    public static VehicleType VehicleOf(this Faults faults, decimal? id)
    {
        if (id is 1 or 2 or 3)
        {
            return (VehicleType)(int)id;
        }

        faults.Add("vehicle_type_id", "Use 1 for a bicycle, 2 for a motorcycle or 3 for a car.");
        return VehicleType.Bicycle;
    }
}

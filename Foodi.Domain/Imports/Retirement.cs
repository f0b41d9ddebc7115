namespace Foodi.Domain.Imports;

internal static class Retirement
{
    /// <returns>None for any other word, since "Status" also heads columns of "Low" and "OK".</returns>
    public static bool? SaidBy(string? status) => Header.KeyOf(status ?? "") switch
    {
        "discontinued" or "retired" or "inactive" or "archived" => true,
        "active" => false,
        _ => null,
    };
}

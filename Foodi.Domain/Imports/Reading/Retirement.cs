namespace Foodi.Domain.Imports.Reading;

internal static class Retirement
{
    /// <returns>Null for any other word, since "Status" also heads columns of "Low" and "OK".</returns>
    public static bool? SaidBy(string? status) => Header.KeyOf(status ?? "") switch
    {
        "discontinued" or "retired" or "inactive" or "archived" => true,
        "active" => false,
        _ => null,
    };
}

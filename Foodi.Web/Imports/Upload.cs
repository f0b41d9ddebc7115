using Foodi.Domain.Imports.Reading;

namespace Foodi.Web.Imports;

internal static class Upload
{
    /// <param name="length">What its sender says it is, if it says.</param>
    /// <param name="progress">Hears how many bytes have come.</param>
    public static async Task<Result<byte[]>> Read(Stream content, long? length, Action<long>? progress = null)
    {
        using var file = new MemoryStream();
        var buffer = new byte[128 * 1024];
        while (!(length > Sheet.MaxBytes) && file.Length <= Sheet.MaxBytes)
        {
            var read = await content.ReadAsync(buffer);
            if (read == 0)
            {
                return file.ToArray();
            }

            file.Write(buffer, 0, read);
            progress?.Invoke(file.Length);
        }

        return Sheet.TooManyBytes;
    }
}

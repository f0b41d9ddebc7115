using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Files;

internal static class PaperReaderServices
{
    public static IServiceCollection AddPaperReader(this IServiceCollection services) => services
        .AddSingleton(_ => new ReaderOptions())
        .AddSingleton<ReaderProcess>()
        .AddSingleton<IPaperReader, PaperReader>();
}

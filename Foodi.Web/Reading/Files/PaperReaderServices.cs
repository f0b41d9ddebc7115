using Foodi.Domain.Reading;

namespace Foodi.Web.Reading.Files;

internal static class PaperReaderServices
{
    public static IServiceCollection AddPaperReader(this IServiceCollection services, bool hasNormalPriority) => services
        .AddSingleton(_ => new ReaderOptions { HasNormalPriority = hasNormalPriority })
        .AddSingleton<ReaderProcess>()
        .AddSingleton<IPaperReader, PaperReader>();
}

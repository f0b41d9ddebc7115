using System.Text;
using Foodi.Domain.Imports;
using Foodi.Domain.Imports.Applying;
using Foodi.Domain.Imports.Reading;
using Foodi.Web.Exports;

namespace Foodi.Tests.Rig;

/// <summary>A restaurant's verbs for files. An option is written "name=value".</summary>
internal static class Files
{
    extension(Restaurant restaurant)
    {
        public Task<Result<ImportReport>> Import(ImportKind kind, string text, params string[] options) =>
            restaurant.Import(kind, Encoding.UTF8.GetBytes(text), options);

        public Task<Result<ImportReport>> Import(ImportKind kind, byte[] file, params string[] options) =>
            restaurant.Get<ImportFile>().Run(restaurant.Manager, new ImportRequest(kind, file, Options(options)));

        public async Task<byte[]> Export(string name, FileFormat format)
        {
            var kind = Exporter.Kinds.Single(known => known.Name == name);
            var export = await restaurant.Get<Exporter>().Open(restaurant.Manager, kind, from: null, to: null);
            using var file = new MemoryStream();
            Assert.Null(await Exporter.Write(export.Value, name, format, () => file));
            return file.ToArray();
        }

        /// <summary>The rows of a CSV export, less its header and the empty cells at their ends.</summary>
        public async Task<string[]> Exported(string name) =>
        [
            .. Encoding.UTF8.GetString(await restaurant.Export(name, FileFormat.Csv))
                .Split("\r\n", StringSplitOptions.RemoveEmptyEntries)
                .Skip(1)
                .Select(row => row.TrimEnd(',')),
        ];
    }

    extension(Result<ImportReport> result)
    {
        public (int Created, int Updated, int Unchanged) Counts =>
            result.Refusal is FaultyFile file
                ? throw new InvalidOperationException(
                    string.Join('\n', file.Faults.Select(f => $"{f.Place}: {f.Message}")))
                : (result.Value.Created, result.Value.Updated, result.Value.Unchanged);

        public IReadOnlyList<FileFault> Faults => Assert.IsType<FaultyFile>(result.Refusal).Faults;

        public IEnumerable<string> FaultyPlaces => result.Faults.Select(fault => fault.Place);
    }

    private static ImportOptions Options(string[] options) =>
        new(options.Select(option => option.Split('=', 2)).Select(pair => KeyValuePair.Create(pair[0], pair[1])));
}

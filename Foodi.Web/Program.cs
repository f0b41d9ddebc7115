using System.Globalization;
using Foodi.Web.Access;
using Foodi.Web.Backups;
using Foodi.Web.Commands;
using Foodi.Web.Exports;
using Foodi.Web.Forecasts;
using Foodi.Web.Hosting;
using Foodi.Web.Imports;
using Foodi.Web.Reading.Files;
using Foodi.Web.Stock;

// Pages read and show numbers in their user's culture. Nothing may fall back on the server's.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

if (args is [ReaderCommand.Name])
{
    return ReaderCommand.Run();
}

var foodi = new CommandLine(args, new FoodiHost());
foodi.Add(TokenCommand.Create(foodi));
foodi.Add(UserCommand.Create(foodi));
foodi.Add(ImportCommand.Create(foodi));
foodi.Add(ExportCommand.Create(foodi));
foodi.Add(CheckCommand.Create(foodi));
foodi.Add(BacktestCommand.Create(foodi));
foodi.Add(BackupCommands.Backup(foodi));
foodi.Add(BackupCommands.Restore(foodi));
foodi.Add(ServiceCommand.Create(foodi));
return await foodi.Run();

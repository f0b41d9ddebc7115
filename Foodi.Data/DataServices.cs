using Foodi.Data.Access;
using Foodi.Data.Activity;
using Foodi.Data.Boards;
using Foodi.Data.Buying;
using Foodi.Data.Buying.Upgrade;
using Foodi.Data.Clock;
using Foodi.Data.Counts;
using Foodi.Data.Dispatch;
using Foodi.Data.Door;
using Foodi.Data.Drafts;
using Foodi.Data.Drivers;
using Foodi.Data.Forecasts;
using Foodi.Data.Imports;
using Foodi.Data.Mailboxes;
using Foodi.Data.Menu;
using Foodi.Data.Merchants;
using Foodi.Data.Notifications;
using Foodi.Data.Onboarding;
using Foodi.Data.Orders;
using Foodi.Data.Prep;
using Foodi.Data.Sales;
using Foodi.Data.Service;
using Foodi.Data.Stock;
using Foodi.Data.Tasks;
using Foodi.Data.Tills;
using Foodi.Domain.Buying;
using Foodi.Domain.Buying.Upgrade;
using Foodi.Domain.Clock;
using Foodi.Domain.Counts;
using Foodi.Domain.Dispatch;
using Foodi.Domain.Drafts;
using Foodi.Domain.Drivers;
using Foodi.Domain.Forecasts;
using Foodi.Domain.Imports.Applying;
using Foodi.Domain.Mailboxes;
using Foodi.Domain.Menu;
using Foodi.Domain.Merchants;
using Foodi.Domain.Mornings;
using Foodi.Domain.Notifications;
using Foodi.Domain.Onboarding;
using Foodi.Domain.Orders;
using Foodi.Domain.Prep;
using Foodi.Domain.Sales;
using Foodi.Domain.Service;
using Foodi.Domain.Stock;
using Foodi.Domain.Tasks;
using Foodi.Domain.Tills;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Foodi.Data;

internal static class DataServices
{
    public static IServiceCollection AddData(this IServiceCollection services, DatabaseEngine engine)
    {
        engine.AddDatabase(services);
        services.AddSingleton(engine);
        services.AddSingleton(engine.Inserter);

        // A scope is one operation, such as a transaction at the door. Pages never ask for one of these.
        services.TryAddScoped(provider => provider.GetRequiredService<Database>().Open());
        services.AddScoped<UnitOfWork>();
        services.AddScoped<IMerchantBook>(provider => provider.GetRequiredService<UnitOfWork>());
        services.AddScoped<IStockBook, StockBook>();
        services.AddScoped<IMenuBook, MenuBook>();
        services.AddScoped<IOrderBook, OrderBook>();
        services.AddScoped<INotificationBook, NotificationBook>();
        services.AddScoped<IMailSettingsBook, MailSettingsBook>();
        services.AddScoped<IPrepBook, PrepBook>();
        services.AddScoped<ICountBook, CountBook>();
        services.AddScoped<IClockBook, ClockBook>();
        services.AddScoped<ITaskBook, TaskBook>();
        services.AddScoped<IBuyingBook, BuyingBook>();
        services.AddScoped<IPaperBook, PaperBook>();
        services.AddScoped<IDoubtBook, DoubtBook>();
        services.AddScoped<IDraftBook, DraftBook>();
        services.AddScoped<IPaperDrafts, PaperDrafts>();
        services.AddScoped<IMailboxBook, MailboxBook>();
        services.AddScoped<IServiceBook, ServiceBook>();
        services.AddScoped<ISalesBook, SalesBook>();
        services.AddScoped<ITillBook, TillBook>();
        services.AddScoped<IImportBook, ImportBook>();
        services.AddScoped<IOnboardingBook, OnboardingBook>();
        services.AddScoped<IDriverBook, DriverBook>();
        services.AddScoped<IDispatchBook, DispatchBook>();

        services.AddSingleton(typeof(IDoor<>), typeof(Door<>));
        services.AddSingleton<WriteTurns>();
        services.AddSingleton<WriteQueues>();
        services.AddSingleton<WriteRetrier>();
        services.AddSingleton<DoorMeter>();
        services.AddSingleton<OrderMeter>();
        services.AddSingleton<OutboxMeter>();
        services.AddSingleton<Commits>();
        services.AddSingleton<ISaveChangesInterceptor, ActivityRecorder>();

        services.AddSingleton<ITokenStore, TokenStore>();
        services.AddSingleton<IUserDirectory, UserDirectory>();
        services.AddSingleton<IPins, Pins>();
        services.AddSingleton<IInstaller, Installer>();
        services.AddSingleton<IMerchantDirectory, MerchantDirectory>();
        services.AddSingleton<IOutboxIndex, OutboxIndex>();
        services.AddSingleton<IClockIndex, ClockQueries>();
        services.AddSingleton<IInvitations, Invitations>();
        services.AddSingleton<IPingWriter, PingWriter>();
        services.AddSingleton<IDispatchIndex, DispatchIndex>();
        services.AddSingleton<IConnectionIndex, ConnectionIndex>();
        services.AddSingleton<IOriginalIndex, OriginalIndex>();
        services.AddSingleton<IMailboxIndex, MailboxIndex>();
        services.AddSingleton<ISecretCipher, SecretCipher>();
        services.AddSingleton<IMorningReader, MorningQueries>();
        services.AddSingleton<Forecaster>();
        services.AddSingleton<IForecaster>(provider => provider.GetRequiredService<Forecaster>());
        services.AddUserAccounts();

        foreach (var type in typeof(IUseCase).Assembly.GetTypes().Concat(typeof(IQuery).Assembly.GetTypes()))
        {
            if (type.IsClass && (type.IsAssignableTo(typeof(IUseCase)) || type.IsAssignableTo(typeof(IQuery))))
            {
                services.AddSingleton(type);
            }
            else if (type.IsClass && type.IsAssignableTo(typeof(IPolicy)))
            {
                services.AddScoped(typeof(IPolicy), type);
            }
        }

        return services;
    }
}

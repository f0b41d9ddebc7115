using Foodi.Domain.Notifications;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Notifications;

internal sealed class MailSettingsBook(FoodiDb db) : IMailSettingsBook
{
    public Task<MailSettings?> Find() => db.Set<MailSettings>().SingleOrDefaultAsync();

    public void Add(MailSettings settings) => db.Add(settings);
}

internal sealed class MailSettingsQueries(Database database) : IQuery
{
    public Task<MailSettings?> Find(Caller caller)
    {
        caller.MustAdminister(Permissions.Manage);
        return database.Read(db => db.Set<MailSettings>().SingleOrDefaultAsync());
    }
}

internal sealed class MailSettingsMapping : IEntityTypeConfiguration<MailSettings>
{
    public void Configure(EntityTypeBuilder<MailSettings> settings)
    {
        settings.Property(s => s.Id).ValueGeneratedNever();
        settings.Property(s => s.Account).AsJson();
        settings.Property(s => s.EncryptedSecret).HasNoMaxLength();
        settings.Property(s => s.TestFailure).HasNoMaxLength();
    }
}

using Foodi.Domain.Mailboxes;
using Foodi.Domain.Merchants;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Mailboxes;

internal sealed class MailboxMapping : IEntityTypeConfiguration<Mailbox>, IEntityTypeConfiguration<MailedFile>
{
    public void Configure(EntityTypeBuilder<Mailbox> mailbox)
    {
        mailbox.ToTable("Mailboxes");
        mailbox.References<Merchant>(nameof(Mailbox.MerchantId));
        mailbox.HasIndex(m => m.MerchantId).IsUnique();
        mailbox.Property(m => m.Account).AsJson();
        mailbox.Property(m => m.Checkpoint).AsJson();
        mailbox.Property(m => m.Failed).AsJson();
        mailbox.Property(m => m.EncryptedSecret).HasNoMaxLength();
        mailbox.Property(m => m.LastError).HasMaxLength(FieldErrors.NoteLength);
    }

    public void Configure(EntityTypeBuilder<MailedFile> file)
    {
        file.ToTable("MailedFiles");
        file.References<Merchant>(nameof(MailedFile.MerchantId));
        file.HasIndex(f => new { f.MerchantId, f.Key }).IsUnique();
        file.Property(f => f.Notice).AsJson();
    }
}

using Foodi.Data.Door;
using Foodi.Domain.Merchants;
using Foodi.Domain.Onboarding;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Onboarding;

internal sealed class OnboardingBook(FoodiDb db, UnitOfWork books) : IOnboardingBook
{
    public Merchant Merchant => books.Merchant;

    public Task Open(Merchant merchant) => books.OpenNew(merchant);

    public Task<Invitation?> FindInvitation() => db.Invitations.SingleOrDefaultAsync(i => i.MerchantId == Merchant.Id);

    public void Add(Invitation invitation) => db.Add(invitation);

    public void Add(KycStep step) => db.Add(step);
}

internal sealed class OnboardingMapping : IEntityTypeConfiguration<Invitation>, IEntityTypeConfiguration<KycStep>
{
    public void Configure(EntityTypeBuilder<Invitation> invitation)
    {
        invitation.HasKey(i => i.MerchantId);
        invitation.References<Merchant>(nameof(Invitation.MerchantId));
        invitation.HasIndex(i => i.Hash).IsUnique();
    }

    public void Configure(EntityTypeBuilder<KycStep> step)
    {
        step.References<Merchant>(nameof(KycStep.MerchantId));
        step.Property(s => s.Registration).AsJson();
        step.Property(s => s.Reason).HasMaxLength(FieldErrors.NoteLength);
    }
}

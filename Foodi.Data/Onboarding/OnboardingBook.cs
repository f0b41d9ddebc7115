using Foodi.Data.Door;
using Foodi.Domain.Merchants;
using Foodi.Domain.Onboarding;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Onboarding;

internal sealed class OnboardingBook(FoodiDb db, UnitOfWork work) : IOnboardingBook
{
    public Merchant Merchant => work.Merchant;

    public Task Open(Merchant merchant) => work.OpenNew(merchant);

    public Task<Invitation?> FindInvitation() =>
        db.Set<Invitation>().SingleOrDefaultAsync(i => i.MerchantId == Merchant.Id);

    public void Add(Invitation invitation) => db.Add(invitation);

    public void Record(IDomainEvent happened) => work.Changes.Record(happened);

    public void Add(KycStep step) => db.Add(step);
}

internal sealed class OnboardingMapping : IEntityTypeConfiguration<Invitation>, IEntityTypeConfiguration<KycStep>
{
    public void Configure(EntityTypeBuilder<Invitation> invitation)
    {
        invitation.ToTable("Invitations");
        invitation.HasKey(i => i.MerchantId);
        invitation.References<Merchant>(nameof(Invitation.MerchantId));
        invitation.HasIndex(i => i.Hash).IsUnique();
    }

    public void Configure(EntityTypeBuilder<KycStep> step)
    {
        step.ToTable("KycSteps");
        step.References<Merchant>(nameof(KycStep.MerchantId));
        step.Property(s => s.Registration).AsJson();
        step.Property(s => s.Reason).HasMaxLength(FieldErrors.NoteLength);
    }
}

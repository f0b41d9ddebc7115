using Foodi.Domain.Imports;
using Foodi.Domain.Merchants;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Imports;

internal sealed class ImportMapping : IEntityTypeConfiguration<RememberedAnswers>
{
    public void Configure(EntityTypeBuilder<RememberedAnswers> answers)
    {
        answers.ToTable("RememberedAnswers").HasKey(a => new { a.MerchantId, a.Shape });
        answers.References<Merchant>(nameof(RememberedAnswers.MerchantId));
        answers.Property(a => a.Shape).HasMaxLength(RememberedAnswers.ShapeLength);
        answers.Property(a => a.Answers).AsJson();
    }
}

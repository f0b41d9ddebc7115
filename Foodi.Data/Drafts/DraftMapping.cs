using Foodi.Domain.Buying;
using Foodi.Domain.Drafts;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Drafts;

internal sealed class DraftMapping :
    IEntityTypeConfiguration<InvoiceDraft>,
    IEntityTypeConfiguration<Original>,
    IEntityTypeConfiguration<OriginalFile>,
    IEntityTypeConfiguration<OriginalPage>,
    IEntityTypeConfiguration<SupplierMark>,
    IEntityTypeConfiguration<KnownLine>
{
    public void Configure(EntityTypeBuilder<InvoiceDraft> draft)
    {
        draft.ToTable("InvoiceDrafts");
        draft.References<Merchant>(nameof(InvoiceDraft.MerchantId));
        draft.References<Supplier>(nameof(InvoiceDraft.SupplierId));
        draft.HasOne(d => d.Original).WithMany().OnDelete(DeleteBehavior.Restrict);
        draft.HasOne(d => d.Invoice).WithMany().OnDelete(DeleteBehavior.Restrict);
        draft.HasOne(d => d.CreditNote).WithMany().OnDelete(DeleteBehavior.Restrict);
        draft.Property(d => d.Paper).AsJson();
        draft.Property(d => d.Problem).HasMaxLength(FieldErrors.NoteLength);
        draft.Property(d => d.Words).HasMaxLength(SearchWords.MaxLength);
        draft.HasIndex(d => new { d.MerchantId, d.Status });
    }

    public void Configure(EntityTypeBuilder<Original> original)
    {
        original.ToTable("Originals");
        original.References<Merchant>(nameof(Original.MerchantId));
        original.Property(o => o.Sender).HasMaxLength(FieldErrors.EmailLength);
        original.Property(o => o.Pages).AsJson();
        original.HasIndex(o => new { o.MerchantId, o.Hash }).IsUnique();
        original.HasIndex(o => o.DueAt);
    }

    public void Configure(EntityTypeBuilder<OriginalFile> file) => Part(file.ToTable("OriginalFiles"));

    public void Configure(EntityTypeBuilder<OriginalPage> page) => Part(page.ToTable("OriginalPages"));

    public void Configure(EntityTypeBuilder<SupplierMark> mark)
    {
        mark.ToTable("SupplierMarks");
        mark.References<Merchant>(nameof(SupplierMark.MerchantId));
        mark.References<Supplier>(nameof(SupplierMark.SupplierId));
        mark.References<InvoiceDraft>(nameof(SupplierMark.DraftId));
        mark.Property(m => m.Key).HasMaxLength(SearchWords.MaxLength);
    }

    public void Configure(EntityTypeBuilder<KnownLine> line)
    {
        line.ToTable("KnownLines");
        line.References<Merchant>(nameof(KnownLine.MerchantId));
        line.References<Supplier>(nameof(KnownLine.SupplierId));
        line.References<Ingredient>(nameof(KnownLine.IngredientId));
        line.Property(l => l.CodeKey).HasMaxLength(SearchWords.MaxLength);
        line.Property(l => l.NameKey).HasMaxLength(SearchWords.MaxLength);
    }

    private static void Part<T>(EntityTypeBuilder<T> part)
        where T : OriginalPart
    {
        part.HasKey(p => new { p.OriginalId, p.Position });
        part.HasOne(p => p.Original).WithMany().OnDelete(DeleteBehavior.Cascade);
    }
}

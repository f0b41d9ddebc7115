using Foodi.Domain.Buying;
using Foodi.Domain.Buying.Credits;
using Foodi.Domain.Buying.Invoices;
using Foodi.Domain.Buying.Receipts;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;
using Foodi.Domain.Stock.Ledgers;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Foodi.Data.Buying;

internal sealed class PaperMapping :
    IEntityTypeConfiguration<Receipt>,
    IEntityTypeConfiguration<ReceiptLine>,
    IEntityTypeConfiguration<GoodsReturn>,
    IEntityTypeConfiguration<ReturnPart>,
    IEntityTypeConfiguration<Invoice>,
    IEntityTypeConfiguration<InvoiceLine>,
    IEntityTypeConfiguration<Allocation>,
    IEntityTypeConfiguration<CreditNote>,
    IEntityTypeConfiguration<Credit>
{
    public void Configure(EntityTypeBuilder<Receipt> receipt)
    {
        receipt.ToTable("Receipts");
        receipt.References<Merchant>(nameof(Receipt.MerchantId));
        receipt.References<Supplier>(nameof(Receipt.SupplierId));
        receipt.References<PurchaseOrder>(nameof(Receipt.PurchaseOrderId));
        receipt.HasOne(r => r.Invoice).WithMany().OnDelete(DeleteBehavior.Restrict);
        receipt.HasMany(r => r.Lines).WithOne(l => l.Receipt).OnDelete(DeleteBehavior.Restrict);
        receipt.Property(r => r.Note).HasMaxLength(FieldErrors.NoteLength);
        receipt.HasIndex(r => new { r.MerchantId, r.HappenedAt });
    }

    public void Configure(EntityTypeBuilder<ReceiptLine> line)
    {
        ConfigureGoods(line.ToTable("ReceiptLines"));
        line.References<PurchaseOrder>(nameof(ReceiptLine.PurchaseOrderId));
        line.Property(l => l.Pack).AsJson();
        line.HasIndex(l => new { l.MerchantId, l.IsOpen });
        line.HasIndex(l => new { l.OfferId, l.At });
    }

    public void Configure(EntityTypeBuilder<GoodsReturn> sent)
    {
        ConfigureGoods(sent.ToTable("Returns"));
        sent.References<Supplier>(nameof(GoodsReturn.SupplierId));
    }

    public void Configure(EntityTypeBuilder<ReturnPart> part)
    {
        part.ToTable("ReturnParts");
        part.HasOne(p => p.Return).WithMany(r => r.Parts).OnDelete(DeleteBehavior.Restrict);
        part.HasOne(p => p.Line).WithMany(l => l.ReturnParts).OnDelete(DeleteBehavior.Restrict);
    }

    public void Configure(EntityTypeBuilder<Invoice> invoice)
    {
        invoice.ToTable("Invoices");
        invoice.References<Merchant>(nameof(Invoice.MerchantId));
        invoice.References<Supplier>(nameof(Invoice.SupplierId));
        invoice.References<PurchaseOrder>(nameof(Invoice.PurchaseOrderId));
        invoice.Property(i => i.ReplacedIds).AsJson();
        invoice.Property(i => i.PriceRises).AsJson();
        invoice.HasIndex(i => new { i.MerchantId, i.HappenedAt });
        invoice.HasIndex(i => new { i.SupplierId, i.NumberKey });
        invoice.HasMany(i => i.Lines).WithOne(l => l.Invoice).OnDelete(DeleteBehavior.Restrict);
        invoice.HasMany<Movement>().WithOne().HasForeignKey(m => m.InvoiceId).OnDelete(DeleteBehavior.Restrict);
    }

    public void Configure(EntityTypeBuilder<InvoiceLine> line)
    {
        line.ToTable("InvoiceLines");
        line.References<Ingredient>(nameof(InvoiceLine.IngredientId));
        line.HasIndex(l => l.Claim);
    }

    public void Configure(EntityTypeBuilder<Allocation> allocation)
    {
        allocation.ToTable("Allocations");
        allocation.HasOne(a => a.InvoiceLine).WithMany(l => l.Allocations).OnDelete(DeleteBehavior.Restrict);
        allocation.HasOne(a => a.ReceiptLine).WithMany(l => l.Allocations).OnDelete(DeleteBehavior.Restrict);
    }

    public void Configure(EntityTypeBuilder<CreditNote> note)
    {
        note.ToTable("CreditNotes");
        note.References<Merchant>(nameof(CreditNote.MerchantId));
        note.References<Supplier>(nameof(CreditNote.SupplierId));
        note.References<Invoice>(nameof(CreditNote.InvoiceId));
        note.HasMany(n => n.Credits).WithOne(c => c.CreditNote).OnDelete(DeleteBehavior.Restrict);
        note.HasIndex(n => new { n.MerchantId, n.HappenedAt });
        note.HasIndex(n => new { n.SupplierId, n.NumberKey });
    }

    public void Configure(EntityTypeBuilder<Credit> credit)
    {
        credit.ToTable("Credits");
        credit.HasOne(c => c.InvoiceLine).WithMany().OnDelete(DeleteBehavior.Restrict);
        credit.HasOne(c => c.ReturnPart).WithMany(p => p.Credits).OnDelete(DeleteBehavior.Restrict);
    }

    private static void ConfigureGoods<T>(EntityTypeBuilder<T> goods)
        where T : GoodsLine
    {
        goods.References<Ingredient>(nameof(GoodsLine.IngredientId));
        goods.HasIndex(g => new { g.IngredientId, g.At });
        goods.HasIndex(g => g.MovementId);
    }
}

using Foodi.Data.Buying;
using Foodi.Data.Stock;
using Foodi.Domain.Buying;
using Foodi.Domain.Drafts;
using Foodi.Domain.Drafts.Matching;
using Foodi.Domain.Merchants;
using Foodi.Domain.Stock;

namespace Foodi.Data.Drafts;

internal static class DraftReads
{
    extension(FoodiDb db)
    {
        public IQueryable<InvoiceDraft> DraftsOf(int merchantId) =>
            db.Set<InvoiceDraft>().Where(d => d.MerchantId == merchantId).Include(d => d.Original);

        public IQueryable<InvoiceDraft> WaitingDraftsOf(int merchantId) => db.DraftsOf(merchantId)
            .Where(
                d => d.Status == DraftStatus.Reading || d.Status == DraftStatus.Ready || d.Status == DraftStatus.Unreadable);

        public IQueryable<SupplierMark> MarksOf(int merchantId) =>
            db.Set<SupplierMark>().Where(m => m.MerchantId == merchantId);

        public IQueryable<KnownLine> KnownLinesOf(int merchantId, int supplierId) =>
            db.Set<KnownLine>().Where(l => l.MerchantId == merchantId && l.SupplierId == supplierId);

        public async Task<List<DraftSummary>> WithSuppliers(int merchantId, IReadOnlyList<InvoiceDraft> drafts)
        {
            if (drafts is [])
            {
                return [];
            }

            var suppliers = await db.SuppliersOf(merchantId).AsNoTracking().ToListAsync();
            var finder = new SupplierFinder(
                suppliers, await db.MarksOf(merchantId).AsNoTracking().OrderBy(m => m.Id).ToListAsync());
            return
            [
                .. from draft in drafts
                   let supplier = suppliers.Find(each => each.Id == draft.SupplierId)
                       ?? finder.Find(draft.Paper, draft.Original.Sender)
                   select DraftSummary.Of(draft) with { Supplier = supplier is null ? null : SupplierSummary.Of(supplier) },
            ];
        }

        public async Task<List<DraftSummary>> WithMatches(int merchantId, IReadOnlyList<InvoiceDraft> drafts)
        {
            var summaries = await db.WithSuppliers(merchantId, drafts);
            var merchant = await db.Set<Merchant>().AsNoTracking().SingleAsync(m => m.Id == merchantId);
            var matchers = await db.MatchersOf(merchant, summaries.Select(draft => draft.Supplier?.Id ?? 0));
            return summaries.ConvertAll(draft => draft.Paper is null ? draft : draft with
            {
                Matches = BilledItem.AllOf(draft.Paper, merchant.Country).ConvertAll(
                    matchers[draft.Supplier?.Id ?? 0].Match),
            });
        }

        /// <returns>By supplier. That of an id which is no supplier's knows no line.</returns>
        public async Task<Dictionary<int, LineMatcher>> MatchersOf(Merchant merchant, IEnumerable<int> supplierIds)
        {
            var stock = (await db.IngredientsOf(merchant.Id).AsNoTracking().ToListAsync())
                .Select(ingredient => IngredientSummary.Of(ingredient, merchant.Currency))
                .Where(ingredient => ingredient.HoldsStock)
                .ToDictionary(ingredient => ingredient.Id);
            Dictionary<int, LineMatcher> matchers = [];
            foreach (var id in supplierIds.Distinct())
            {
                matchers[id] = new LineMatcher(
                    await db.KnownLinesOf(merchant.Id, id).AsNoTracking().ToListAsync(),
                    await db.OffersOf(merchant.Id).AsNoTracking().Where(o => o.SupplierId == id).ToListAsync(),
                    stock);
            }

            return matchers;
        }
    }
}

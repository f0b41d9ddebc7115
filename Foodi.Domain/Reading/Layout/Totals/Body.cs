using Foodi.Domain.Reading.Layout.Lines;
using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Totals;

/// <summary>The first lines of a table, and the figures that stand above and below them.</summary>
internal sealed class Body
{
    private const int MostFigures = 60;

    public Body(Table table, int count, List<Figure> figures)
    {
        Table = table;
        Count = count;
        Sum = table.SumOfFirst(count);
        LastRow = table.Lines[count - 1].LastRow;
        var below = figures.FindAll(figure => figure.Row.Index > LastRow);
        Below = [.. below.Take(MostFigures).Union(below.TakeLast(MostFigures))];
        var firstRow = table.Lines[0].Rows.Min(row => row.Index);

        // A remittance stub can be at the foot of the first page, with more lines on the next.
        Outside =
        [
            .. figures
                .Where(figure => figure.Row.Index < (figure.Meaning >= Meaning.Due ? LastRow + 1 : firstRow))
                .TakeLast(MostFigures),
            .. Below,
        ];
    }

    public Table Table { get; }

    public int Count { get; }

    public decimal Sum { get; }

    public int Evidence => Table.EvidenceOfFirst(Count);

    public int LastRow { get; }

    public List<Figure> Below { get; }

    public List<Figure> Outside { get; }

    public List<List<Term>> Taxes => field ??= Totals.Taxes.Sets(Outside, Sum);

    public IEnumerable<Entry> Lines => Table.Lines.Take(Count);

    public IEnumerable<Entry> LeftOut => Table.Lines.Skip(Count);

    public Figure? Printed(decimal amount) => Outside.Find(figure => figure.Size == Math.Abs(amount));
}

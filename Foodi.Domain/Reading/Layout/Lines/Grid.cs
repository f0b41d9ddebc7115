using Foodi.Domain.Reading.Layout.Text;

namespace Foodi.Domain.Reading.Layout.Lines;

/// <summary>What the columns of a table hold, by their captions and by how most lines use them.</summary>
internal sealed class Grid
{
    private static readonly Terms QuantityLabel = new("qty, quantity, qte, menge");

    private readonly Captions captions;
    private readonly Dictionary<Token, int> columnOf = [];
    private readonly Dictionary<int, int> asPrice;
    private readonly Dictionary<int, int> asCount;
    private readonly int? quantities;
    private readonly int? prices;

    public Grid(IReadOnlyList<Row> rows, IReadOnlyList<Entry> lines)
    {
        captions = new(rows, lines[0].Main);
        var columns = Columns.Of(lines.SelectMany(line =>
            line.Tokens.Where(token => token.Number is not null && token.Box != line.Amount.Box)));
        foreach (var (place, column) in columns.Index())
        {
            column.ForEach(token => columnOf[token] = place);
        }

        asPrice = Votes(lines, product => [product.Price]);
        asCount = Votes(lines, product => product.Counts);
        prices = Best(columns, place =>
            asPrice.GetValueOrDefault(place) * (Above(columns[place]) == Caption.Price ? 3 : 1));
        quantities = Best(columns, place => place == prices ? 0 : AsQuantities(columns[place], place));
        Descriptions = DescriptionColumn(lines);
        DescriptionsEnd = lines.SelectMany(line => line.Main.Phrases)
            .Where(phrase => Descriptions?.Overlap(phrase.Box) > 0 && !phrase.Tokens.Any(token => token.IsMoney))
            .Select(phrase => phrase.Box.Right)
            .OrderDescending()
            .ElementAtOrDefault(lines.Count / 5);
    }

    /// <summary>The first characters of the descriptions stand here.</summary>
    public Box? Descriptions { get; }

    /// <summary>Most descriptions end left of this, and no other column starts there.</summary>
    public double DescriptionsEnd { get; }

    public bool HasQuantities => quantities is not null;

    public Caption Above(Token token) => captions.Above(token);

    // A web shop prints "Qty 2" on each line, in no column.
    public Token? QuantityOf(Entry line) => In(quantities, line) is { } token && !Units.IsCode(token)
        ? token
        : line.Tokens.SkipWhile(word => !QuantityLabel.Is(word.Text)).Skip(1).Take(1)
            .FirstOrDefault(next => next.Number is not null && next.Box != line.Amount.Box);

    public Token? PriceOf(Entry line) => In(prices, line);

    /// <summary>Of the ways in which a line multiplies out, the one that agrees best with the other lines.</summary>
    public Product? ProductOf(Entry line) => Candidates(line).MaxBy(product => (
        Column(product.Price) == prices,
        product.Counts.Any(count => Column(count) == quantities),
        -product.Counts.Count,
        -product.Counts.Count(count => Above(count.Token) == Caption.Ordered),
        product.Counts.Min(count => asCount.GetValueOrDefault(Column(count))),
        product.Price.Token.Box.Left + product.Counts[0].Token.Box.Left));

    // A line with a discount can also multiply out by chance, without its price.
    private IEnumerable<Product> Candidates(Entry line) =>
        !line.Multiplies || line.Products.Any(product => Column(product.Price) == prices)
            ? line.Products
            : line.Products.Concat(Products.Adjusted(line.Tokens, line.Amount));

    private int Column(Factor factor) => columnOf.GetValueOrDefault(factor.Token, -1);

    private Token? In(int? column, Entry line) =>
        line.Tokens.FirstOrDefault(token => columnOf.GetValueOrDefault(token, -1) == column);

    private Caption Above(List<Token> column) => Above(column[column.Count / 2]);

    private Dictionary<int, int> Votes(IReadOnlyList<Entry> lines, Func<Product, IEnumerable<Factor>> factors) => lines
        .SelectMany(line => line.Products.SelectMany(factors).Select(Column).Distinct())
        .CountBy(column => column)
        .ToDictionary();

    // Of two columns that fit equally, the right one wins: what was shipped follows what was ordered.
    private static int? Best(List<List<Token>> columns, Func<int, int> score) => Enumerable.Range(0, columns.Count)
        .Where(place => score(place) > 0)
        .OrderBy(place => (score(place), columns[place][0].Box.Left))
        .Select(place => (int?)place)
        .LastOrDefault();

    private int AsQuantities(List<Token> column, int place)
    {
        var votes = asCount.GetValueOrDefault(place);
        return Above(column) switch
        {
            Caption.Shipped => (votes * 8) + (column.Count * 8),
            Caption.Quantity => (votes * 8) + (column.Count * 6),
            Caption.Ordered or Caption.Pack or Caption.Weight => votes,
            _ => votes * (column.TrueForAll(token => token.Value % 1 == 0) ? 4 : 2),
        };
    }

    private Box? DescriptionColumn(IReadOnlyList<Entry> lines)
    {
        var names = lines.SelectMany(line => line.Main.Phrases)
            .Select(phrase => (First: phrase.Tokens.FirstOrDefault(Entry.IsName), phrase.Letters))
            .Where(name => name.First is not null)
            .ToDictionary(name => name.First!, name => name.Letters);
        var widest = Columns.Of(names.Keys)
            .MaxBy(column => column.Sum(first => names[first]) * (Above(column) == Caption.Description ? 3 : 1));
        return widest?.OrderBy(token => token.Box.Left).ElementAt(widest.Count / 2).Box;
    }
}

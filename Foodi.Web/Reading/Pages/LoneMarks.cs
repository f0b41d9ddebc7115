using Foodi.Domain.Reading;
using SkiaSharp;

namespace Foodi.Web.Reading.Pages;

/// <summary>Finds ink of a digit's size that is in a row of words and in none of them. The model overlooks a lone 1.</summary>
internal static class LoneMarks
{
    private const int MostMarks = 100;

    /// <param name="page">A straight page.</param>
    public static IEnumerable<SKRect> On(SKBitmap page, IReadOnlyList<Word> words)
    {
        var boxes = words
            .Select(word => new SKRect((float)word.Box.Left, (float)word.Box.Top, (float)word.Box.Right, (float)word.Box.Bottom))
            .ToList();
        return Blots(Ink(page), page.Width)
            .Where(blot => blot.Height >= 6 && blot.Width <= blot.Height)
            .Where(blot => boxes.Count(word => IsLevelWith(blot, word)) >= 2)
            .Where(blot => !boxes.Exists(word => SKRect.Inflate(word, 0.4f * word.Height, 0).IntersectsWith(blot)))
            .Take(MostMarks);
    }

    private static bool IsLevelWith(SKRect blot, SKRect word) =>
        blot.Height / word.Height is > 0.45f and < 1.1f && Math.Abs(blot.MidY - word.MidY) < 0.3f * word.Height;

    // A pixel is ink if it is well darker than its surroundings, since the light is uneven.
    private static bool[] Ink(SKBitmap page)
    {
        const int Tile = 32;
        var (across, ink) = ((page.Width / Tile) + 1, new bool[page.Width * page.Height]);
        var (width, tiles) = (page.Width, new (int Light, int Count)[across * ((page.Height / Tile) + 1)]);
        var pixels = page.GetPixelSpan();
        for (var i = 0; i < ink.Length; i++)
        {
            ref var tile = ref tiles[TileOf(i)];
            tile = (tile.Light + pixels[(4 * i) + 1], tile.Count + 1);
        }

        for (var i = 0; i < ink.Length; i++)
        {
            var (light, count) = tiles[TileOf(i)];
            ink[i] = pixels[(4 * i) + 1] * count < 0.8 * light;
        }

        return ink;

        int TileOf(int pixel) => (pixel / width / Tile * across) + (pixel % width / Tile);
    }

    /// <summary>The bounds of each patch of pixels that touch.</summary>
    private static IEnumerable<SKRect> Blots(bool[] ink, int width)
    {
        int[] steps = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
        Stack<int> open = [];
        for (var first = Array.IndexOf(ink, true); first >= 0; first = Array.IndexOf(ink, true, first))
        {
            var bounds = SKRect.Create(first % width, first / width, 1, 1);
            ink[first] = false;
            for (open.Push(first); open.TryPop(out var pixel);)
            {
                bounds = SKRect.Union(bounds, SKRect.Create(pixel % width, pixel / width, 1, 1));
                foreach (var step in steps)
                {
                    if (pixel + step is >= 0 and var next && next < ink.Length && ink[next])
                    {
                        ink[next] = false;
                        open.Push(next);
                    }
                }
            }

            yield return bounds;
        }
    }
}

namespace Foodi.Tests.Reading.Layout.Drawing;

internal static class Dice
{
    public static bool Chance(this Random random, int percent) => random.Next(100) < percent;

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static float Between(this Random random, double low, double high) =>
        (float)(low + (random.NextDouble() * (high - low)));

    public static string Digits(this Random random, int count) =>
        string.Concat(Enumerable.Range(0, count).Select(_ => random.Next(10)));
}

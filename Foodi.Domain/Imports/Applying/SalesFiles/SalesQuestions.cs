using Foodi.Domain.Imports.Reading;

namespace Foodi.Domain.Imports.Applying.SalesFiles;

/// <summary>What a sales file may leave open about how much was sold, and for how much.</summary>
internal static class SalesQuestions
{
    private const string Reuse = "Does the till start its order numbers again each day?";

    private static readonly Answer Daily = new(ImportOptions.Daily, "Yes, they are other orders");

    public static Question ReuseInFile { get; } =
        new(ImportOptions.References, Reuse, [Daily, new(ImportOptions.Unique, "No, it is the same order")]);

    public static Question ReuseBetweenFiles { get; } = new(
        ImportOptions.References,
        Reuse,
        [
            Daily,
            new(ImportOptions.Unique, "No, this file corrects that order"),
            new(ImportOptions.Continued, "No, it is more of that order"),
        ]);

    public static Question Repeats { get; } = new(
        ImportOptions.Repeats,
        "An order has a dish that was imported for another time. Is this more of it?",
        [new(ImportOptions.More, "Yes, add it"), new(ImportOptions.Same, "No, this file corrects it")]);

    public static Question TillNumbers { get; } = new(
        ImportOptions.TillNumbers,
        "A till has sent sales with these numbers, at other times. Are they the same sales?",
        [new(ImportOptions.Same, "Yes, count them once"), new(ImportOptions.Other, "No, they are another till's")]);

    public static Question Voids { get; } = new(
        ImportOptions.Voids,
        "Two files disagree on whether an order was voided. Which is right?",
        [new(ImportOptions.Keep, "The one that was imported before"), new(ImportOptions.Replace, "This file")]);

    public static Question Totals { get; } = new(
        ImportOptions.Totals,
        "Do a day's totals include its itemised sales?",
        [new(ImportOptions.Same, "Yes, count them once"), new(ImportOptions.Other, "No, they are other sales")]);

    public static Question PricePer(string header) => new(
        ImportOptions.PricePer,
        $"What is \"{header}\" the price of?",
        [new(ImportOptions.PerUnit, "One portion"), new(ImportOptions.PerLine, "The whole line")]);
}

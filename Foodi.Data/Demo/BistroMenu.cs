using Foodi.Domain.Stock;
using static Foodi.Data.Demo.DemoItem;

namespace Foodi.Data.Demo;

internal static class BistroMenu
{
    private static readonly DemoSupplier Butcher = new("Hill Farm Meats", "orders@meats.example", 2);
    private static readonly DemoSupplier Fish = new("Quayside Fish", "orders@fish.example", 2);
    private static readonly DemoSupplier Dairy = new("Valley Dairy", "orders@dairy.example", 1);
    private static readonly DemoSupplier Greens = new("Market Greens", "orders@greens.example", 1);
    private static readonly DemoSupplier Dry =
        new("Harbour Wholesale", "orders@wholesale.example", 3, ["tuesday", "friday"]);

    private static readonly DemoLine Fries = new("POTATO", 255, YieldPercent: 85);

    public static IReadOnlyList<DemoItem> Pantry =>
    [
        Item("STEAK", "Sirloin steak", 8, "kg", 24.00m).From(Butcher, "box", 2),
        Item("MINCE", "Minced beef", 9, "kg", 9.80m).From(Butcher, "tray", 2.5m),
        Item("CHICKEN", "Chicken breast", 10, "kg", 7.90m).From(Butcher, "tray", 2.5m),
        Item("BACON", "Bacon", 3, "kg", 11.50m).From(Butcher, "pack", 1),
        Item("COD", "Cod fillet", 6, "kg", 16.50m).From(Fish, "box", 2),
        Item("SALMON", "Salmon fillet", 2.7m, "kg", 19.00m).From(Fish, "side", 0.9m),
        Item("PRAWN", "Prawns", 6, "kg", 17.40m).From(Fish, "bag", 1),
        Item("MUSSEL", "Mussels", 12, "kg", 5.20m).From(Fish, "net", 3),
        Item("EGG", "Eggs", 240, "pc", 0.24m).From(Dairy, "tray", 30).Weighing(gramsPerPiece: 55),
        Item("MILK", "Milk", 12, "l", 0.95m).From(Dairy, "crate", 1, 6),
        Item("CREAM", "Cream", 9, "l", 3.80m).From(Dairy, "carton", 1),
        Item("BUTTER", "Butter", 4, "kg", 8.60m).From(Dairy, "box", 0.25m, 4).From(Dry, "block", 1, price: 9.90m),
        Item("PARMESAN", "Parmesan", 2.5m, "kg", 18.00m).From(Dairy, "wedge", 0.5m),
        Item("MOZZARELLA", "Mozzarella", 8, "kg", 8.40m).From(Dairy, "tub", 1).From(Dry, "case", 1, 4, price: 32.80m),
        Item("CHEDDAR", "Cheddar", 1.5m, "kg", 9.50m).From(Dairy, "block", 0.5m),
        Item("MASCARPONE", "Mascarpone", 2.5m, "kg", 7.20m).From(Dairy, "tub", 0.5m),
        Item("POTATO", "Potatoes", 40, "kg", 0.90m).From(Greens, "sack", 10),
        Item("ONION", "Onions", 6, "kg", 1.10m).From(Greens, "net", 2),
        Item("GARLIC", "Garlic", 1, "kg", 5.50m).From(Greens, "bag", 0.25m),
        Item("TOMATO", "Tomatoes", 22, "kg", 2.30m).From(Greens, "crate", 5),
        Item("LETTUCE", "Romaine lettuce", 6, "kg", 3.20m).From(Greens, "box", 2),
        Item("MUSHROOM", "Mushrooms", 5, "kg", 5.80m).From(Greens, "punnet", 1),
        Item("BASIL", "Basil", 0.4m, "kg", 22.00m).From(Greens, "bunch", 0.1m),
        Item("LEMON", "Lemons", 110, "pc", 0.30m).From(Greens, "net", 20),
        Item("ORANGE", "Oranges", 130, "pc", 0.35m).From(Greens, "box", 40),
        Item("FLOUR", "Flour", 20, "kg", 0.85m).From(Dry, "sack", 5),
        Item("SPAGHETTI", "Spaghetti", 10, "kg", 1.90m).From(Dry, "case", 0.5m, 6),
        Item("RICE", "Arborio rice", 5, "kg", 3.10m).From(Dry, "bag", 1),
        Item("BUN", "Brioche buns", 60, "pc", 0.45m).From(Dry, "bag", 12),
        Item("BREAD", "Sourdough", 7, "kg", 4.20m).From(Dry, "loaf", 1),
        Item("OLIVE-OIL", "Olive oil", 5, "l", 8.90m).From(Dry, "tin", 1).Weighing(gramsPerMl: 0.92m),
        Item("FRYING-OIL", "Frying oil", 10, "l", 2.10m).From(Dry, "drum", 5),
        Item("SUGAR", "Sugar", 5, "kg", 1.20m).From(Dry, "bag", 1),
        Item("SALT", "Sea salt", 2, "kg", 0.80m).From(Dry, "tub", 1),
        Item("CHOCOLATE", "Dark chocolate", 2.5m, "kg", 12.50m).From(Dry, "bag", 0.5m),
        Item("VANILLA", "Vanilla pods", 12, "pc", 2.40m).From(Dry, "tube", 4),
        Item("COFFEE", "Coffee beans", 2, "kg", 17.00m).From(Dry, "bag", 0.5m),
        Item("WINE", "White wine", 13.5m, "l", 5.60m).From(Dry, "case", 0.75m, 6),
        Item("BEER", "Lager", 30, "l", 2.40m).From(Dry, "keg", 10),
        Item("WATER", "Sparkling water", 48, "pc", 0.55m).From(Dry, "case", 1, 12),
        Item("NAPKIN", "Napkins", 500, "pc", 0.02m).From(Dry, "sleeve", 250).NeverBlocking(),
        Item("SUGO", "Tomato sauce", 5, "l", 3.40m)
            .Made(Source.Batch, 2, ("TOMATO", 2400), ("ONION", 200), ("OLIVE-OIL", 60), ("SALT", 15)),
        Item("GARLIC-BUTTER", "Garlic butter", 0, "g", 0).Made(Source.MadeToOrder, 100, ("BUTTER", 90), ("GARLIC", 10)),
    ];

    public static IReadOnlyList<DemoDish> Dishes =>
    [
        new("Starters", "Tomato soup", 6.50m, ("TOMATO", 300), ("ONION", 50), ("CREAM", 30), ("BREAD", 50), ("SALT", 2)),
        new("Starters", "Garlic prawns", 10.50m, ("PRAWN", 130), ("GARLIC", 12), ("OLIVE-OIL", 25), ("BREAD", 50)),
        new("Starters", "Bruschetta", 6.00m, ("BREAD", 90), ("TOMATO", 120), ("BASIL", 4), ("OLIVE-OIL", 15)),
        new("Starters", "Caprese", 8.50m, ("MOZZARELLA", 125), ("TOMATO", 150), ("BASIL", 5), ("OLIVE-OIL", 15)),
        new("Starters", "Caesar salad", 9.50m, ("LETTUCE", 160), ("CHICKEN", 100), ("PARMESAN", 20), ("EGG", 1)),
        new(
            "Mains",
            "Steak and fries",
            23.00m,
            ("STEAK", 250),
            Fries,
            ("GARLIC-BUTTER", 25),
            ("FRYING-OIL", 40)),
        new("Mains", "Bistro burger", 14.50m, ("MINCE", 180), ("BUN", 1), ("CHEDDAR", 30), ("NAPKIN", 2), ("ONION", 20))
        {
            Modifiers =
            [
                new("Extra cheese", 1.00m, Group: null, ("CHEDDAR", 30)),
                new("Bacon", 1.50m, Group: null, ("BACON", 30)),
                new("No onion", 0, Group: null) { Removes = "ONION" },
            ],
        },
        new("Mains", "Fish and chips", 16.00m, ("COD", 190), Fries, ("FLOUR", 60), ("FRYING-OIL", 80)),
        new("Mains", "Grilled salmon", 19.50m, ("SALMON", 180), ("POTATO", 200), ("LEMON", 0.5m), ("BUTTER", 15)),
        new("Mains", "Mussels in wine", 15.50m, ("MUSSEL", 450), ("WINE", 100), ("GARLIC-BUTTER", 30), ("NAPKIN", 4)),
        new("Mains", "Lemon chicken", 15.00m, ("CHICKEN", 220), ("LEMON", 1), ("POTATO", 200), ("OLIVE-OIL", 15)),
        new("Mains", "Mushroom risotto", 13.50m, ("RICE", 90), ("MUSHROOM", 120), ("PARMESAN", 25), ("WINE", 50)),
        new("Pizza and pasta", "Margherita", 10.50m, ("FLOUR", 170), ("SUGO", 90), ("MOZZARELLA", 125), ("BASIL", 3))
        {
            Modifiers =
            [
                new("Small", -2.50m, "Size") { Scale = 0.7m },
                new("Large", 3.50m, "Size") { Scale = 1.5m },
                new("Extra mozzarella", 1.50m, Group: null, ("MOZZARELLA", 60)),
                new("No mozzarella", 0, Group: null) { Removes = "MOZZARELLA" },
            ],
        },
        new("Pizza and pasta", "Funghi", 12.00m, ("FLOUR", 170), ("SUGO", 90), ("MOZZARELLA", 110), ("MUSHROOM", 70)),
        new("Pizza and pasta", "Carbonara", 12.50m, ("SPAGHETTI", 120), ("BACON", 60), ("EGG", 2), ("PARMESAN", 30)),
        new("Pizza and pasta", "Bolognese", 12.50m, ("SPAGHETTI", 120), ("MINCE", 130), ("SUGO", 130), ("ONION", 40)),
        new("Pizza and pasta", "Prawn spaghetti", 16.50m, ("SPAGHETTI", 120), ("PRAWN", 110), ("GARLIC", 8)),
        new("Desserts", "Tiramisu", 6.50m, ("MASCARPONE", 80), ("EGG", 1), ("COFFEE", 8), ("SUGAR", 25)),
        new("Desserts", "Crème brûlée", 6.50m, ("CREAM", 120), new("EGG", 110, "g"), ("SUGAR", 30), ("VANILLA", 0.25m)),
        new("Desserts", "Chocolate mousse", 6.00m, ("CHOCOLATE", 60), ("CREAM", 60), ("EGG", 1)),
        new("Drinks", "Flat white", 3.20m, ("COFFEE", 18), ("MILK", 160)),
        new("Drinks", "Orange juice", 4.00m, ("ORANGE", 3)),
        new("Drinks", "White wine", 5.00m, ("WINE", 175)),
        new("Drinks", "Lager", 5.50m, new DemoLine("BEER", 1, "ukpt")),
        new("Drinks", "Sparkling water", 2.50m, ("WATER", 1)),
        new("Drinks", "Mint tea", 2.80m),
        new("Set meals", "Lunch deal", 19.50m, ("Tomato soup", 1), ("Carbonara", 1))
        {
            Required = "Drink",
            Modifiers =
            [
                new("Sparkling water", 0, "Drink", ("Sparkling water", 1)),
                new("Orange juice", 1.00m, "Drink", ("Orange juice", 1)),
                new("Lager", 2.50m, "Drink", ("Lager", 1)),
            ],
        },
    ];

    public static IReadOnlyList<DemoArea> Areas =>
    [
        new("Bar", "BEER WINE WATER ORANGE LEMON COFFEE MILK"),
        new(
            "Dry store",
            "FLOUR SPAGHETTI RICE SUGAR SALT CHOCOLATE VANILLA OLIVE-OIL FRYING-OIL BREAD BUN POTATO ONION GARLIC "
            + "WINE WATER NAPKIN"),
        new(
            "Walk-in",
            "STEAK MINCE CHICKEN BACON COD SALMON PRAWN MUSSEL EGG MILK CREAM BUTTER PARMESAN MOZZARELLA CHEDDAR "
            + "MASCARPONE SUGO TOMATO LETTUCE MUSHROOM BASIL LEMON"),
    ];
}

using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Foodi.Data.Buying;
using Foodi.Data.Stock;
using Foodi.Data.Storage.Sqlite;
using Foodi.Domain.Imports;
using Foodi.Domain.Notifications;
using Foodi.Domain.Stock.Ledgers;
using Microsoft.EntityFrameworkCore;

namespace Foodi.Tests.Releases;

/// <summary>
/// Beside this file lie the databases made by each release, with what the API said of them then. Never change one.
/// </summary>
public sealed class ReleaseTests
{
    internal static readonly string Folder = Repository.PathOf("tests/Foodi.Tests/Releases");

    public static TheoryData<string> Databases => [.. Named("*.db"), .. Named("*.sql")];

    public static TheoryData<string> DatabasesWithKeys => [.. Named("*-sqlite.db"), .. Named("*-postgresql.sql")];

    public static TheoryData<string> OfTheFirstRelease => ["0.1.0-sqlite.db", "0.1.0-postgresql.sql"];

    [Theory, MemberData(nameof(DatabasesWithKeys))]
    public async Task A_key_that_a_release_wrote_replays_its_answer(string file)
    {
        var then = await AnswersBeside(file);
        await using var vendor = await TillStandIn.Start();
        await using var kitchen =
            await Kitchen.Reopen(
                await Load(file),
                (DateTimeOffset)then["at"]!,
                [.. vendor.Settings, WebhookListener.Allowed]);

        Assert.NotEmpty(then["posts"]!.AsArray());
        foreach (var post in then["posts"]!.AsArray())
        {
            var path = (string)post!["path"]!;
            var api = new ApiClient(kitchen.Address, (string?)post["token"]);
            var replay = await api.Post(path, (string?)post["body"], (string?)post["key"]);
            Assert.True(replay.Status == 200 && replay.Header("Idempotent-Replay") == "true", $"{path}: {replay.Text}");
            AssertKeeps(post["answer"], replay.Data, path);
        }
    }

    [Theory, MemberData(nameof(DatabasesWithKeys))]
    public async Task A_releases_keys_cover_every_route_that_kept_an_answer(string file)
    {
        var posted = (await AnswersBeside(file))["posts"]!.AsArray()
            .Select(post => Regex.Replace($"/api/v1/{post!["path"]}".Split('?')[0], @"/\d+(?=/|$)", "/{}"));
        var api = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(Folder, $"{file.Split('-')[0]}-openapi.json")))!;
        var routes = api["paths"]!.AsObject()
            .Where(route => route.Value!["post"] is not null)
            .Select(route => Regex.Replace(route.Key, @"{\w+}", "{}"));

        // Neither of these goes through the door.
        Assert.Empty(routes.Except(posted).Except(["/api/v1/drivers/me/ping", "/api/v1/webhooks/{}/test"]));
    }

    [Theory, MemberData(nameof(Databases))]
    public async Task A_releases_database_opens_whole_and_trade_goes_on(string file)
    {
        var then = await AnswersBeside(file);

        await using var kitchen = await Kitchen.Reopen(await Load(file), (DateTimeOffset)then["at"]!);

        foreach (var (token, answers) in then["answers"]!.AsObject())
        {
            foreach (var (path, answer) in answers!.AsObject())
            {
                AssertKeeps(answer, (await new ApiClient(kitchen.Address, token).Get(path)).Data, path);
            }
        }

        await kitchen.AssertBooksAgree();
        using var owner = new FormClient(kitchen.Address);
        await owner.SignIn("owner@example.com", Kitchen.Password);
        Assert.Equal("/settings/users", await owner.Landing("/settings/users"));

        var till = new ApiClient(kitchen.Address, ReleaseMaker.MerchantToken);
        var (repeated, fresh) = (
            await till.Order(product: 1, quantity: 25, ReleaseMaker.OrderKey),
            await till.Order(product: 1));
        Assert.Equal((200, "1", 201), (repeated.Status, $"{repeated.Data["number"]}", fresh.Status));

        var owed = (await till.Get("notifications?status=pending")).Each("message_id").ToList();
        await kitchen.Mail.Start();
        await kitchen.Restart();
        Assert.NotEmpty(owed);
        Assert.Empty(owed.Except((await kitchen.DeliveredMail()).Select(mail => mail.Message.MessageId)));
    }

    [Theory, MemberData(nameof(Databases))]
    public async Task A_late_delivery_into_a_releases_ledgers_and_its_reversal_leave_every_amount_as_it_was(string file)
    {
        var at = (DateTimeOffset)(await AnswersBeside(file))["at"]!;
        await using var kitchen = await Kitchen.Reopen(await Load(file), at.AddDays(1));
        var own = kitchen.Merchant(1);
        var before = await Amounts();
        Assert.NotEmpty(before);

        foreach (var item in (await own.Get<IngredientQueries>().All(own.Manager)).Where(item => item.HoldsStock))
        {
            Assert.Null((await own.Reverse(await own.ReceiveAt(at.AddDays(-30), item.Id, 7, price: 3))).Refusal);
        }

        Assert.Equal(before, await Amounts());
        await kitchen.AssertBooksAgree();

        async Task<List<(string, QuantitySum, QuantitySum, QuantitySum, decimal)>> Amounts() =>
        [
            .. from row in await own.Reports.Statement(own.Manager, StockCycle.AllDays)
               orderby row.IngredientId
               select (row.Name, row.Expected, row.Wasted, row.Missing, row.ClosingWorth),
        ];
    }

    [Theory, MemberData(nameof(DatabasesWithKeys))]
    public async Task A_releases_movements_get_their_roles_codes_and_users(string file)
    {
        await using var kitchen =
            await Kitchen.Reopen(await Load(file), (DateTimeOffset)(await AnswersBeside(file))["at"]!);

        var (rows, users) = await kitchen.Get<Database>().Read(async db =>
            (await db.Set<Movement>().ToListAsync(), await db.Users.ToDictionaryAsync(user => user.Id)));

        Assert.All(rows, row => Assert.Equal(
            row.ReversesId is not null || row.Kind == MovementKind.Void,
            row.Role == MovementRole.StrikeOut));
        Assert.Contains(rows, row => row is { Code: ReasonCode.VoidedAfterMade, Reason: null, Role: MovementRole.Fact });
        Assert.Contains(rows, row => row is { Code: ReasonCode.Imported, PostedAt: not null });
        Assert.Contains(rows, row => row.ById is not null);
        Assert.All(rows.Where(row => row.ById is not null), row => Assert.Equal(row.By, users[row.ById!.Value].Name));
    }

    [Theory, MemberData(nameof(OfTheFirstRelease))]
    public async Task Each_of_a_releases_packs_is_its_ingredients_preferred_offer(string file)
    {
        await using var kitchen =
            await Kitchen.Reopen(await Load(file), (DateTimeOffset)(await AnswersBeside(file))["at"]!);
        var (own, api) = (kitchen.Merchant(1), new ApiClient(kitchen.Address, ReleaseMaker.MerchantToken));
        var items = await own.Get<IngredientQueries>().All(own.Manager);

        Assert.Equal(2, items.Count(item => item.Pack is not null));
        foreach (var item in items)
        {
            var offers = await own.Get<OfferQueries>().Of(own.Manager, item.Id);
            Assert.Equal(
                item.Pack is null ? [] : [(item.SupplierId, item.Pack, true)],
                offers!.Select(offer => (offer.SupplierId, offer.Pack, offer.IsPreferred)));
        }

        var flour = items.Single(item => item.Sku == "FLOUR");
        var lines = new[] { new { inventory_item_id = flour.Id, quantity = 5, total = 6, already_received = false } };
        var invoice = (await api.Post("invoices", new { supplier_id = flour.SupplierId, number = "A-1", lines })).Data;
        Assert.Equal(6, (await own.Ingredient(flour.Id)).Pack!.Price);
        await api.Post($"invoices/{invoice["id"]}/reverse");
        Assert.Equal(4, (await own.Ingredient(flour.Id)).Pack!.Price);
    }

    [Theory, MemberData(nameof(OfTheFirstRelease))]
    public async Task Sales_that_a_release_imported_are_still_known_and_what_it_left_out_is_caught_up(string file)
    {
        await using var kitchen =
            await Kitchen.Reopen(await Load(file), (DateTimeOffset)(await AnswersBeside(file))["at"]!);
        var (own, api) = (kitchen.Merchant(1), new ApiClient(kitchen.Address, ReleaseMaker.MerchantToken));
        var before = await own.Exported("movements");
        const string Header = "order,placed_at,product,variation,quantity\n";
        const string Again = Header + "B,2026-01-06 12:00,Pilau,Regular,50\nB,2026-01-06 12:00,Pilau,Half,10\n";

        Assert.Equal((0, 0, 1), (await own.Import(ImportKind.Sales, Again)).Counts);
        var stated = await api.Put(
            "sales/file/B",
            new { sold_at = "2026-01-06T12:00Z", lines = new[] { new { name = "Pilau", quantity = 60 } } });
        Assert.Equal(200, stated.Status);
        Assert.Equal(before, await own.Exported("movements"));

        Assert.Equal((0, 1, 0), (await own.Import(ImportKind.Sales, Again + "B,2026-01-06 12:00,Burger,,1")).Counts);
        Assert.Equal((0, 0, 1), (await own.Import(ImportKind.Sales, Again + "B,2026-01-06 12:00,Burger,,1")).Counts);
        Assert.Equal(
            ["Pilau", "Burger"],
            (await api.Get($"orders/{stated.Data["id"]}")).Data["lines"]!.AsArray().Select(line => $"{line!["name"]}"));
        await kitchen.AssertBooksAgree();
    }

    [Theory, MemberData(nameof(DatabasesWithKeys))]
    public async Task Part_of_the_only_line_of_a_releases_order_can_be_voided(string file)
    {
        await using var kitchen =
            await Kitchen.Reopen(await Load(file), (DateTimeOffset)(await AnswersBeside(file))["at"]!);
        var (own, api) = (kitchen.Merchant(1), new ApiClient(kitchen.Address, ReleaseMaker.MerchantToken));
        var (beef, cheese) = (await own.Level(1), await own.Level(2));

        var order = (await api.Post("orders/1/lines/0/void", new { quantity = 2, restock = true })).Data;

        // The beef was counted after that order, so its level stands.
        Assert.Equal(
            (23 * 9.5m, beef, cheese + 60),
            ((decimal)order["total"]!, await own.Level(1), await own.Level(2)));
        await kitchen.AssertBooksAgree();
    }

    [Theory, InlineData("0.2.0-sqlite.db"), InlineData("0.2.0-postgresql.sql")]
    public async Task The_secrets_that_a_release_stored_can_still_be_decrypted(string file)
    {
        await using var kitchen =
            await Kitchen.Reopen(await Load(file), (DateTimeOffset)(await AnswersBeside(file))["at"]!);

        var stored = (string)(await kitchen.Database.Sql("""SELECT "EncryptedToken" FROM "Connections" """))!;

        Assert.Equal(TillStandIn.Token, kitchen.Get<ISecretCipher>().Decrypt(stored));
    }

    [Fact]
    public async Task A_sqlite_database_of_the_first_release_is_backed_up_as_it_was_before_it_is_upgraded()
    {
        await using var kitchen = await Kitchen.Reopen(await Load("0.1.0.db"), DateTimeOffset.UtcNow);

        var copy = new SqliteFile(Assert.Single(Directory.GetFiles(Path.Combine(kitchen.Database.Folder, "backups"))));

        Assert.EndsWith("_Initial", Assert.Single(await copy.Ask("SELECT MigrationId FROM __EFMigrationsHistory")));
        Assert.Equal(
            [$"{await kitchen.Database.Sql("SELECT COUNT(*) FROM Orders")}"],
            await copy.Ask("SELECT COUNT(*) FROM Orders"));
    }

    internal static async Task<TestDatabase> Load(string file)
    {
        var database = await TestDatabase.Create(Path.GetExtension(file) == ".db" ? Db.Sqlite : Db.PostgreSql);
        await LoadInto(database, file);
        return database;
    }

    internal static async Task LoadInto(TestDatabase database, string file)
    {
        var path = Path.Combine(Folder, file);
        if (database.Db == Db.Sqlite)
        {
            File.Copy(path, Path.Combine(database.Folder, "foodi.db"));
        }
        else
        {
            await database.CreateOnServer();
            await database.Sql(await File.ReadAllTextAsync(path));
        }
    }

    internal static async Task<JsonNode> AnswersBeside(string file) =>
        JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(Folder, Path.ChangeExtension(file, "json"))))!;

    internal static IEnumerable<string> Named(string pattern) =>
        Directory.GetFiles(Folder, pattern).Select(file => Path.GetFileName(file));

    private static bool SaysNoMailServer(JsonNode? error) =>
        $"{error}".StartsWith("No mail server is set, so alerts wait in the outbox.", StringComparison.Ordinal);

    // A later release may add fields, but not lose or change one.
    internal static void AssertKeeps(JsonNode? then, JsonNode? now, string where)
    {
        if (then is JsonObject fields && now is JsonObject)
        {
            fields.ToList().ForEach(field => AssertKeeps(field.Value, now[field.Key], $"{where}.{field.Key}"));
        }
        else if (then is JsonArray items && now is JsonArray same && same.Count == items.Count)
        {
            items.Index().ToList().ForEach(item => AssertKeeps(item.Item, same[item.Index], $"{where}[{item.Index}]"));
        }
        else if (where.EndsWith(".last_error", StringComparison.Ordinal) && SaysNoMailServer(then))
        {
            // This is not stored. What follows it is the running version's advice.
            Assert.True(SaysNoMailServer(now), $"{where} is now {now}.");
        }
        else if (Regex.Match(where, @"^reports/food-cost.*\.(expected|actual)_percent$") is { Success: true } share
            && now?.Parent is { } week
            && (decimal?)week["covered_percent"] < 100)
        {
            // These are now of the costed sales alone. The changelog's step must give the old figure.
            var revenue = (decimal)week["revenue"]! - (decimal)week["unmatched_revenue"]!;
            Assert.Equal((decimal?)then, FoodCostShare.Percent((decimal)week[$"{share.Groups[1]}_cost"]!, revenue));
        }
        else if (Regex.IsMatch(where, @"^webhooks(\[\d+\])?\.url$"))
        {
            Assert.Equal(WebhookAddress.Mask($"{then}"), $"{now}");
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(then, now), $"{where} was {then}, and is now {now}.");
        }
    }
}

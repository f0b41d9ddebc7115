using System.Text.Json.Nodes;

namespace Foodi.Tests.Releases;

/// <summary>
/// Beside this file lies a database made by each release, with what the API said of it then. Never change one.
/// </summary>
public sealed class ReleaseTests
{
    internal static readonly string Folder = Repository.PathOf("tests/Foodi.Tests/Releases");

    public static TheoryData<string> Versions =>
        [.. Directory.GetFiles(Folder, "*.db").Select(file => Path.GetFileNameWithoutExtension(file))];

    [Theory, MemberData(nameof(Versions))]
    public async Task A_releases_database_opens_whole_and_trade_goes_on(string version)
    {
        var then = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(Folder, $"{version}.json")))!;
        var database = await TestDatabase.Create(Db.Sqlite);
        File.Copy(Path.Combine(Folder, $"{version}.db"), Path.Combine(database.Folder, "foodi.db"));

        await using var kitchen = await Kitchen.Reopen(database, (DateTimeOffset)then["at"]!);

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

    // A later release may add fields, but not lose or change one.
    private static void AssertKeeps(JsonNode? then, JsonNode? now, string where)
    {
        if (then is JsonObject fields && now is JsonObject)
        {
            fields.ToList().ForEach(field => AssertKeeps(field.Value, now[field.Key], $"{where}.{field.Key}"));
        }
        else if (then is JsonArray items && now is JsonArray same && same.Count == items.Count)
        {
            items.Index().ToList().ForEach(item => AssertKeeps(item.Item, same[item.Index], $"{where}[{item.Index}]"));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(then, now), $"{where} was {then}, and is now {now}.");
        }
    }
}

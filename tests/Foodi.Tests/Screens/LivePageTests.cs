using System.Reflection;
using System.Text.RegularExpressions;
using Foodi.Data.Door;
using Foodi.Data.Merchants;
using Foodi.Domain.Door;
using Foodi.Domain.Merchants;
using Foodi.Domain.Mornings;
using Foodi.Domain.Onboarding;
using Foodi.Web.Access;
using Foodi.Web.Reports;
using Foodi.Web.Screens;
using Foodi.Web.Screens.Parts;
using Foodi.Web.Shell;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Foodi.Tests.Screens;

/// <summary>Every write reaches a topic, and every page that shows data watches one.</summary>
public sealed partial class LivePageTests
{
    /// <summary>The components that read, are no form and watch nothing, each with its reason.</summary>
    private static readonly Dictionary<string, string> ReadOnce = new()
    {
        ["CountRows"] = "Its page watches, and count.js owns the rows.",
        ["DraftCreditNote"] = "It reads only what its form starts from.",
        ["ImportFlow"] = "A preview is of one moment, and the import is refused if that has passed.",
        ["ImportPage"] = "It reads only which hint to open with.",
        ["LeftOutRows"] = "It is part of a preview.",
        ["LevelChart"] = "It reads whenever its page does.",
        ["OffersCard"] = "It reads whenever its page does.",
        ["PriceChart"] = "It reads whenever its page does.",
        ["SetUpPage"] = "It has no connection to the server.",
        ["SignInPage"] = "It has no connection to the server.",
        ["StatementDialog"] = "It explains the figure that was pressed, as that stood.",
        ["SwitchUserPage"] = "It has no connection to the server.",
    };

    /// <summary>The classes that open a context of their own, past the door, by how open pages learn of it.</summary>
    private static readonly Dictionary<string, string[]> PastTheDoor = new()
    {
        ["Its page watches the clock"] =
            ["ActivityTrail", "PingWriter", "Pins", "SqliteBackups", "TokenStore", "UserAccounts", "UserDirectory"],
        ["Each open page checks its session"] = ["SessionStore"],
        ["It is part of signing in, and pages are read again every 30 seconds"] = ["Invitations", "TwoFactor"],
        ["No page is open yet"] = ["Installer", "Migrator", "WebhookEncryption"],
        ["No page shows it"] = ["OutboxMeter", "PruneKeptAnswers", "PruneTickets"],
    };

    private static readonly Type[] Components =
        [.. typeof(App).Assembly.GetTypes().Where(type => type.IsAssignableTo(typeof(IComponent)))];

    [Theory, EveryDatabase]
    public async Task Every_kind_of_write_advances_a_topic_even_one_that_loads_nothing(Db db)
    {
        await using var kitchen = await Kitchen.Open(db, "--Foodi:Smtp:Host=");
        var (owner, door) = (kitchen.Manager, kitchen.Get<IDoor<IMerchantBook>>());
        Dictionary<string, Func<Task>> writes = new()
        {
            ["service"] = () => kitchen.Get<EditService>().Run(owner, new ServiceFields(true)),
            ["name"] = () => kitchen.Get<UpdateMerchant>().Run(kitchen.Admin, 1, new(BusinessName: "Quay")),
            ["digest"] = () => kitchen.Get<SetDigest>().Run(owner, new TimeOnly(7, 0)),
            ["checklist"] = () => kitchen.Get<EndChecklist>().Run(owner),
            ["added row"] = () => kitchen.OpenTab(),
            ["changed and bulk rows"] = () => kitchen.Sell(kitchen.Burger, 1),
            ["bare statement"] = () =>
                door.Write(new WriteRequest(owner, "bare"), (_, _) => Task.FromResult<Result<int>>(1), one => one),
        };

        List<string> unnoticed = [];
        foreach (var (name, write) in writes)
        {
            var before = await Revision();
            await write();
            if (await Revision() == before)
            {
                unnoticed.Add(name);
            }
        }

        Assert.Empty(unnoticed);

        async Task<long> Revision() =>
            (await kitchen.Get<RevisionQueries>().All()).Single(revision => revision.Topic is GeneralTopic).Number;
    }

    [Fact]
    public void Whatever_can_write_past_the_door_says_how_pages_learn_of_it()
    {
        var opening =
            from file in Directory.EnumerateFiles(Repository.PathOf("Foodi.Data"), "*.cs", SearchOption.AllDirectories)
            where OwnContext().IsMatch(File.ReadAllText(file))
            select Path.GetFileNameWithoutExtension(file);

        Assert.Empty(opening.Except(PastTheDoor.Values.SelectMany(names => names)));
        Assert.Contains("TokenStore", opening);
    }

    [Fact]
    public async Task A_part_whose_parameters_never_change_follows_the_name_and_the_time_zone()
    {
        await using var kitchen = await Kitchen.Open();
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var page = screen.Render<LiveSettings>(settings => settings.AddChildContent<NameAndTime>());

        var edit = new MerchantFields(BusinessName: "Quay", TimeZone: "Asia/Tokyo");
        _ = (await kitchen.Get<UpdateMerchant>().Run(kitchen.Admin, 1, edit)).Value;

        await page.Shows("p", "Quay Thu 1 Jan 1970, 09:00:00");
    }

    [Fact]
    public async Task A_list_of_what_is_written_past_the_door_follows_it_too()
    {
        await using var kitchen = await Kitchen.Open();
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var users = screen.Render<UsersPage>();
        await users.Says("tr", "owner@example.com");

        await kitchen.AddUser(Role.Staff, "new@example.com");

        await users.Says("tr", "new@example.com");
    }

    [Fact]
    public async Task An_open_report_follows_sales_and_its_table_stays_on_its_page()
    {
        await using var kitchen = await Kitchen.Open();
        List<(int Dish, int Quantity)> dishes = [];
        for (var i = 1; i <= 25; i++)
        {
            dishes.Add((await kitchen.AddDish($"Dish {i}", (kitchen.Beef, 1, "g")), 100));
        }

        _ = (await kitchen.Order([.. dishes, (kitchen.Burger, 1)])).Value;
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var report = screen.Render<SalesReport>(view => view.Add(it => it.Days, StockCycle.AllDays));
        await report.Says(".pager", "of 26");
        await report.Press("[aria-label='Next page']");
        await report.Shows("td strong", "Burger");

        await kitchen.Sell(kitchen.Burger, 2);

        await report.Says(".figures", "2,503");
        await report.Says("tbody", "$28.50");
        await report.Shows("td strong", "Burger");
    }

    [Fact]
    public async Task An_open_food_cost_report_follows_sales_from_the_first()
    {
        await using var kitchen = await Kitchen.Open();
        await using var screen = await Screen.For(kitchen, kitchen.Manager);
        var today = Paperwork.DayOf(kitchen.Clock.GetUtcNow());
        var days = new Days(today.From.AddDays(-1), today.To.AddDays(1));
        var report = screen.Render<FoodCostView>(view => view.Add(it => it.Days, days));
        await report.Says("*", "No sales in these days");

        await kitchen.Sell(kitchen.Burger, 2);

        await report.Says("tbody", "$19.00");
    }

    [Fact]
    public void Every_component_that_goes_by_the_restaurants_settings_is_drawn_again_when_they_change()
    {
        var users = Array.FindAll(Components, type => Injected(type).Contains(typeof(CurrentUser)));

        Assert.Contains(typeof(Ago), users);
        Assert.All(users, type => Assert.True(type.IsAssignableTo(typeof(ScreenComponent)), type.Name));
    }

    // A form holds what it opened with, and its write checks that.
    [Fact]
    public void Every_component_that_reads_watches_for_changes_unless_it_is_a_form()
    {
        var unwatched =
            from type in Components
            where Injected(type).Any(each => each.IsAssignableTo(typeof(IQuery)) || each == typeof(IMerchantDirectory))
            where !type.IsAbstract
            let name = type.Name.Split('`')[0]
            let folder = type.Namespace!["Foodi.Web.".Length..].Replace('.', '/')
            where !WatchOrForm().IsMatch(File.ReadAllText(Repository.PathOf($"Foodi.Web/{folder}/{name}.razor")))
            select name;

        Assert.Equal(string.Join(' ', ReadOnce.Keys.Order()), string.Join(' ', unwatched.Order()));
    }

    private static IEnumerable<Type> Injected(Type component) => component
        .GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
        .Where(property => property.IsDefined(typeof(InjectAttribute)))
        .Select(property => property.PropertyType);

    [GeneratedRegex("""\bWatch\(|\bWatching="|@inherits (ItemPage|LiveReport)\b|<ReportFrame\s|<Form(Dialog)?\s""")]
    private static partial Regex WatchOrForm();

    [GeneratedRegex(@"database\.Open\(\)|UserManager<")]
    private static partial Regex OwnContext();

    private sealed class NameAndTime : ScreenComponent
    {
        [Inject] private CurrentUser User { get; set; } = null!;

        protected override void BuildRenderTree(RenderTreeBuilder builder) =>
            builder.AddMarkupContent(0, $"<p>{User.Merchant.Name} {User.Exact(DateTimeOffset.UnixEpoch)}</p>");
    }
}

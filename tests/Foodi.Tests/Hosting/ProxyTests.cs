using System.Diagnostics;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Foodi.Web.Screens.Parts;
using Microsoft.Playwright;

namespace Foodi.Tests.Hosting;

public sealed class ProxyTests
{
    [Theory]
    [InlineData("", "http")]
    [InlineData("10.0.0.7, 192.168.0.0/16", "http")]
    [InlineData("10.0.0.7, 127.0.0.0/8", "https")]
    public async Task Forwarded_headers_count_only_from_a_configured_proxy(string proxies, string scheme)
    {
        await using var kitchen = await Kitchen.Empty(Db.Sqlite, $"--Foodi:Proxies={proxies}");
        using var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false });
        http.DefaultRequestHeaders.Host = "foodi.example.com";
        http.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");
        http.DefaultRequestHeaders.Add("X-Forwarded-For", "192.0.2.1");
        http.DefaultRequestHeaders.Add("X-Forwarded-Host", "other.example.com");

        using var answer = await http.GetAsync($"{kitchen.Address}/till");

        Assert.StartsWith($"{scheme}://foodi.example.com/sign-in", answer.Headers.Location!.ToString());
        Assert.Equal(scheme == "https", answer.Headers.Contains("Strict-Transport-Security"));
    }

    [Fact]
    public async Task Every_answer_has_its_policy_and_every_link_in_a_mail_the_public_address()
    {
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:PublicUrl=https://foodi.example.com");
        var api = await kitchen.Api();

        await Assert.AllAsync(["/sign-in", "/nowhere", "/api/reference/", "orders", "nowhere"], async path =>
        {
            var answer = await api.Get(path);
            Assert.Matches("^default-src '(self|none)'.*frame-ancestors 'none'", answer.Header("Content-Security-Policy"));
            Assert.DoesNotMatch("(script|default)-src[^;]*unsafe", answer.Header("Content-Security-Policy"));
            Assert.Equal(
                ("nosniff", true),
                (answer.Header("X-Content-Type-Options"), answer.Headers.CacheControl!.NoStore));
        });
        using var browser = new FormClient(kitchen.Address);
        Assert.Equal("/sign-in", await browser.Landing("/till"));
        var cookies = (await browser.SignIn("owner@example.com", Kitchen.Password)).Headers.GetValues("Set-Cookie");
        Assert.Matches("(?m)^foodi=.*samesite=lax; httponly$", string.Join('\n', cookies));
        using var forged = new FormUrlEncodedContent([new("_handler", "sign-in"), new("email", "owner@example.com")]);
        Assert.Equal(400, (await api.Post("/sign-in", forged)).Status);

        await api.Order(kitchen.Burger, 25);
        Assert.Contains("https://foodi.example.com/stock", Assert.Single(await kitchen.DeliveredMail()).Text);
    }

    [Fact]
    public async Task The_manuals_nginx_carries_an_order_over_https_and_a_websocket()
    {
        var nginx = Machine.Find("nginx", "/usr/sbin");
        Assert.SkipWhen(nginx is null, "nginx is not installed.");
        await using var kitchen = await Kitchen.Open(Db.Sqlite, "--Foodi:Proxies=127.0.0.1");
        var port = Machine.FreePort();
        using var proxy = Process.Start(nginx, ["-e", "stderr", "-c", await Configure(kitchen, port)]);
        try
        {
            await Eventually.True(() => Machine.IsListening(port));
            await using var tab = await Tab.Open($"https://127.0.0.1:{port}");
            var socket = tab.Page.WaitForWebSocketAsync();

            await tab.SignInAt("/till");
            await tab.RingUp("Burger", 2);
            await tab.PlaceOrder();

            await tab.Sees("Order 1 placed");
            Assert.Equal(
                (true, false),
                ((await socket).Url.StartsWith("wss://", StringComparison.Ordinal), (await socket).IsClosed));
            var cookies = await tab.Page.Context.CookiesAsync();
            Assert.Equal(
                3,
                cookies.Count(c => c is { Secure: true, HttpOnly: true, SameSite: not SameSiteAttribute.None }));
        }
        finally
        {
            proxy.Kill();
        }
    }

    private static async Task<string> Configure(Kitchen kitchen, int port)
    {
        var folder = kitchen.Database.Folder;
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        await File.WriteAllTextAsync($"{folder}/foodi.pem", certificate.ExportCertificatePem());
        await File.WriteAllTextAsync($"{folder}/foodi.key", key.ExportPkcs8PrivateKeyPem());
        var site = (await File.ReadAllTextAsync(Repository.PathOf("docs/nginx.conf")))
            .Replace("listen 443", $"listen 127.0.0.1:{port}")
            .Replace("http://127.0.0.1:5080", kitchen.Address)
            .Replace("/etc/ssl/private", folder)
            .Replace("/etc/ssl", folder);
        var scratch = string.Concat(
            from use in new[] { "client_body", "proxy", "fastcgi", "uwsgi", "scgi" } select $"{use}_temp_path {folder};");
        await File.WriteAllTextAsync(
            $"{folder}/nginx.conf",
            $"daemon off; master_process off; pid {folder}/nginx.pid; events {{}} http {{ {scratch}\n{site} }}");
        return $"{folder}/nginx.conf";
    }
}

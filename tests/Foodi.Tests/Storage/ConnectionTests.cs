using System.Diagnostics;
using Foodi.Web.Access;
using Microsoft.EntityFrameworkCore;

namespace Foodi.Tests.Storage;

/// <summary>PostgreSQL allows 100 connections by default, which all nodes share.</summary>
public sealed class ConnectionTests
{
    [Fact]
    public async Task A_burst_of_reads_queues_for_a_few_connections()
    {
        await using var kitchen = await Kitchen.Open(Db.PostgreSql);

        var sessions = await Task.WhenAll(Enumerable.Range(0, 60).Select(_ => kitchen.Get<Database>().Read(read =>
            read.Database.SqlQuery<int>($"SELECT pg_backend_pid() AS \"Value\" FROM pg_sleep(0.5)").SingleAsync())));

        Assert.InRange(sessions.Distinct().Count(), 2, 24);
    }

    [Fact]
    public async Task A_burst_of_requests_looks_its_token_up_once_a_second()
    {
        await using var kitchen = await Kitchen.Open(Db.PostgreSql);
        var (secret, tokens) = (await kitchen.Token(), kitchen.Get<KnownTokens>());

        var asking = Stopwatch.StartNew();
        var lookups = Enumerable.Range(0, 40).Select(_ => tokens.Find(secret).AsTask()).ToList();
        var seconds = (int)Math.Ceiling(asking.Elapsed.TotalSeconds);

        var found = await Task.WhenAll(lookups);
        Assert.All(found, identity => Assert.Equal(1, identity?.TokenId));
        Assert.InRange(found.Distinct().Count(), 1, seconds + 1);
    }

    [Fact]
    public async Task The_door_leaves_no_lock_or_setting_on_a_pooled_connection()
    {
        await using var kitchen = await Kitchen.Open(Db.PostgreSql);
        await using var session = kitchen.Get<Database>().Open();
        await session.Database.OpenConnectionAsync();
        var before = await Traces();

        await using (await kitchen.Get<Engine>().LockMerchant(session, 1, alone: false))
        {
            Assert.Equal(4, (await Traces()).Except(before).Count());
        }

        Assert.Equal(before, await Traces());

        Task<List<string>> Traces() => session.Database.SqlQuery<string>(
            $"""
            SELECT name || '=' || setting AS "Value" FROM pg_settings
            UNION ALL SELECT mode FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()
            """).ToListAsync();
    }
}
